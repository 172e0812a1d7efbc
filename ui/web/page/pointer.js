// The mouse, its wheel, and fingers.
import { Act } from "./calculator.js";

const PIXELS_PER_NOTCH = 50;

/**
 * @param {import("./calculator.js").Calculator} calculator
 * @param {import("./canvas.js").Canvas} canvas
 * @param {import("./field.js").Field} field
 */
export function listenToPointer(calculator, canvas, field) {
  const { element } = canvas;
  let isDown = false;
  let wantsKeyboard = false;
  let wheelTravel = 0;

  /** @type {(act: number, event: PointerEvent, place?: [number, number]) => void} */
  const report = (act, event, place = canvas.placeOf(event)) => {
    if (event.isPrimary) {
      calculator.point(act, ...place, event.pointerType !== "mouse" && isDown);
    }
  };
  /** @type {(event: PointerEvent, place?: [number, number]) => void} */
  const release = (event, place) => {
    if (isDown && event.isPrimary) {
      report(Act.release, event, place);
      isDown = false;
    }
  };

  element.addEventListener("pointerdown", (event) => {
    wantsKeyboard = false;
    if (event.isPrimary && event.button === 0 && !calculator.stop()) {
      isDown = true;
      wantsKeyboard =
        event.pointerType !== "mouse" && calculator.isOnLine(...canvas.placeOf(event));
      element.setPointerCapture(event.pointerId);
      field.abandonComposition();
      report(Act.press, event);
    }
  });
  element.addEventListener("pointermove", (event) => report(Act.move, event));
  element.addEventListener("pointerup", (event) => release(event));
  element.addEventListener("pointercancel", (event) => release(event, [-1, -1]));
  element.addEventListener("pointerleave", (event) => report(Act.move, event, [-1, -1]));

  // The field keeps the focus. A phone opens its keyboard only during a click.
  element.addEventListener("mousedown", (event) => event.preventDefault());
  element.addEventListener("click", () => {
    if (wantsKeyboard || document.activeElement?.id !== "line") {
      field.showSoftKeyboard(wantsKeyboard);
    }
  });

  element.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey) {
        return; // zooming
      }
      // A mouse sends a notch at a time, and a touchpad many small steps.
      const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
      wheelTravel += isInPixels ? event.deltaY : event.deltaY * PIXELS_PER_NOTCH;
      if (Math.abs(wheelTravel) >= PIXELS_PER_NOTCH) {
        const act = wheelTravel < 0 ? Act.wheelUp : Act.wheelDown;
        calculator.point(act, ...canvas.placeOf(event), false);
        wheelTravel = 0;
      }
    },
    { passive: true },
  );
}
