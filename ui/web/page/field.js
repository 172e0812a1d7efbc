// The unseen text field that has the focus. It mirrors the line, for screen readers and soft
// keyboards. Those keyboards and dead keys send no keystrokes, only changes to the field, so each
// change is turned back into the keystrokes that would make it.

/**
 * @typedef {object} Contents
 * @property {string} text
 * @property {number} cursor
 */

/**
 * A change ends at the new cursor. Returns the keys that erase the old text, and the new text.
 * @param {Contents} before
 * @param {Contents} after
 */
function changeBetween(before, after) {
  const untouched = after.text.length - after.cursor;
  const old = [...before.text.slice(0, Math.max(0, before.text.length - untouched))];
  const fresh = [...after.text.slice(0, after.cursor)];
  let same = 0;
  while (same < old.length && old[same] === fresh[same]) {
    same++;
  }
  const distance = old.length - [...before.text.slice(0, before.cursor)].length;
  /** @type {(count: number, key: string) => string[]} */
  const times = (count, key) => Array(count).fill(key);
  return {
    keys: [
      ...times(Math.abs(distance), distance < 0 ? "ArrowLeft" : "ArrowRight"),
      ...times(old.length - same, "Backspace"),
    ],
    added: fresh.slice(same).join(""),
  };
}

export class Field {
  #element;
  #calculator;
  /** @type {Contents} as the calculator knows them */
  #known = { text: "", cursor: 0 };
  #isComposing = false;
  #followsDeadKey = false;

  /**
   * @param {HTMLTextAreaElement} element
   * @param {import("./calculator.js").Calculator} calculator
   */
  constructor(element, calculator) {
    this.#element = element;
    this.#calculator = calculator;
    element.addEventListener("keydown", (event) => {
      this.#followsDeadKey ||= event.key === "Dead";
    });
    element.addEventListener("compositionstart", () => (this.#isComposing = true));
    element.addEventListener("compositionend", () => {
      this.#isComposing = false;
      this.#passOnChange();
    });
    element.addEventListener("input", () => this.#passOnChange());
    this.showSoftKeyboard(false);
  }

  #passOnChange() {
    if (this.#isComposing && this.#followsDeadKey) {
      return; // the next key decides what it is
    }
    const now = { text: this.#element.value, cursor: this.#element.selectionEnd };
    if (now.text === this.#known.text) {
      return;
    }
    const { keys, added } = changeBetween(this.#known, now);
    // After a dead ^, a full stop gives ·, which otherwise means times.
    const typed = [...(this.#followsDeadKey ? added.replace("·", "^.") : added)];
    this.#known = now;
    this.#followsDeadKey = false;
    keys.forEach((key) => this.#calculator.key(key));
    if (/[\t\n]./s.test(added)) {
      this.#calculator.paste(added); // a soft keyboard's own clipboard
    } else {
      typed.forEach((character) => this.#calculator.key(character === "\n" ? "Enter" : character));
    }
  }

  /** To be called when the line may change other than through the field. */
  abandonComposition() {
    this.#isComposing = this.#followsDeadKey = false;
  }

  /** @param {Contents} line */
  mirror(line) {
    const element = this.#element;
    if (!this.#isComposing) {
      if (element.value !== line.text) {
        element.value = line.text;
      }
      if (element.selectionStart !== line.cursor || element.selectionEnd !== line.cursor) {
        element.setSelectionRange(line.cursor, line.cursor);
      }
      this.#known = line;
    }
  }

  hasSoftKeyboard() {
    return this.#element.inputMode !== "none" && document.activeElement === this.#element;
  }

  /**
   * A phone looks at the input mode when the field gets the focus.
   * @param {boolean} isWanted
   */
  showSoftKeyboard(isWanted) {
    this.#element.blur();
    this.#element.inputMode = isWanted ? "text" : "none";
    this.focus();
  }

  focus() {
    this.#element.focus({ preventScroll: true });
  }
}
