// The keyboard, the mouse, fingers and the clipboard, and stopping long work.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Shot } from "./pixels.js";
import { LONG_WORK, PHONE, Visitor, eventually, profile } from "./visit.js";

/**
 * Sends text as an input method does: each draft in turn, and then the final text.
 * @param {Visitor} visitor
 * @param {string} key what the keystrokes call themselves
 * @param {string[]} drafts
 * @param {string} text
 */
async function compose({ page }, key, drafts, text) {
  const session = await page.context().newCDPSession(page);
  for (const draft of drafts) {
    await session.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key,
      windowsVirtualKeyCode: 229,
    });
    const end = draft.length;
    await session.send("Input.imeSetComposition", {
      text: draft,
      selectionStart: end,
      selectionEnd: end,
    });
  }
  await session.send("Input.insertText", { text });
}

test("a screen reader hears results, errors and menus", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  await visitor.enter("6*7", "42");
  assert.equal(await visitor.page.getByRole("status").textContent(), "42");
  await visitor.enter("solve(x^2=2; 1)", "1.41421356");
  await visitor.enter("1/0", /DIVISION BY ZERO/);
  await visitor.press("Escape");
  await visitor.enter("2+sinn(3)", /sinn/);
  await visitor.press("Escape", "F10", "ArrowRight", "ArrowDown");
  await visitor.hears(/^\w+: \w/);
});

test("keys edit, complete, undo and recall", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  await visitor.page.keyboard.type("1+33");
  await visitor.press("ArrowLeft", "2", "Home", "Delete", "9", "End", "Backspace");
  await visitor.hasLine("9+32");
  await visitor.press("Enter");
  await visitor.hears("41");
  await visitor.press("Control+z");
  await visitor.hasLine("9+32");
  await visitor.press("Control+Shift+Z");
  await visitor.hears("41");
  await visitor.press("ArrowUp", "Control+u", "p", "l", "a", "n", "Tab");
  await visitor.hasLine("planck");
});

test("fast typing keeps its order, even before the calculator has loaded", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  let resolve = () => {};
  /** @type {Promise<void>} */
  const isTyped = new Promise((done) => (resolve = done));
  await visitor.page.route("**/c64calc.wasm", (route) => isTyped.then(() => route.continue()));
  await visitor.page.reload();
  await visitor.page.keyboard.type("11+11\n*3\n");
  resolve();
  await visitor.page.keyboard.type("-1\n+100=");
  await visitor.hears("165");
});

test("Alt presses shortcuts, on a Mac's or a Russian layout too", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  await visitor.enter("30", "30");
  await visitor.press("Alt+s");
  await visitor.hears("0.5");
  for (const key of ["ß", "ы"]) {
    await visitor.enter("90", "90");
    await visitor.page.dispatchEvent("#line", "keydown", { key, code: "KeyS", altKey: true });
    await visitor.hears("1");
  }
  await visitor.press("Alt+q");
  await visitor.hears(/close this tab/);
});

test("a dead ^ is a power, and the numeric pad works without Num Lock", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  for (const [merged, rest, result] of [
    ["^2", "", "16"],
    ["¹", "0", "1048576"],
    ["·", "5", "2"],
  ]) {
    await visitor.press("Numpad4");
    await visitor.hasLine("4");
    await compose(visitor, "Dead", ["^"], merged);
    await visitor.page.keyboard.type(`${rest}\n`);
    await visitor.hears(result);
  }
});

test("Shift-Tab leaves for the buttons", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  await visitor.enter("5", "5");
  await visitor.press("Shift+Tab", "Shift+Tab", "Shift+Tab", "Enter");
  await visitor.hasOnClipboard("5");
});

test("copy and paste, by key and by button", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  await visitor.putOnClipboard("3+4");
  await visitor.press("2", "*", "Control+v", "Enter", "Control+c");
  await visitor.hasOnClipboard("14");
  await visitor.putOnClipboard("1.50\n2.25\n10\n");
  await visitor.page.click("#paste");
  await visitor.hears(/^13\.75\. 3 numbers pasted/);
  await visitor.page.click("#copy");
  await visitor.hasOnClipboard("13.75");
});

test("copy works where there is no navigator.clipboard", async (t) => {
  const context = await profile(t);
  const visitor = await Visitor.to(context);
  await visitor.page.evaluate(() => Object.defineProperty(navigator, "clipboard", {}));
  await visitor.enter("8*8", "64");
  await visitor.press("Control+c");
  await visitor.hears(/Copied 64/);
  await (await Visitor.to(context)).hasOnClipboard("64");
});

test("the mouse clicks buttons, and its wheel scrolls", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  const shot = await Shot.of(visitor.page);
  for (const label of "7*8=") {
    await visitor.page.mouse.click(...shot.button(label));
  }
  await visitor.hears("56");
  await visitor.enter("+1", "57");
  await visitor.press("F1");
  await visitor.hasInPane(/Commands/);
  await visitor.page.mouse.wheel(0, 120);
  await visitor.hasInPane(/^(?!.*Commands).*Earlier lines/s);
});

test("a finger taps buttons, and drags the pane", async (t) => {
  const visitor = await Visitor.to(await profile(t, PHONE));
  const { page } = visitor;
  const shot = await Shot.of(page);
  for (const label of "12/8=") {
    await page.touchscreen.tap(...shot.button(label));
  }
  await visitor.hears("1.5");
  assert.equal(await page.getAttribute("#line", "inputmode"), "none");

  await visitor.press("F1");
  await visitor.hasInPane(/Commands/);
  const session = await page.context().newCDPSession(page);
  /** @type {(type: "touchStart" | "touchMove", row: number) => Promise<unknown>} */
  const touch = (type, row) => {
    const [x, y] = shot.place(100, row);
    return session.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
  };
  await touch("touchStart", 280);
  await touch("touchMove", 265);
  await touch("touchMove", 245);
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await visitor.hasInPane(/^(?!.*Commands).*Earlier lines/s);
});

test("a tap on the line asks for the soft keyboard, which types and corrects", async (t) => {
  const visitor = await Visitor.to(await profile(t, PHONE));
  const { page } = visitor;
  await page.touchscreen.tap(...(await Shot.of(page)).place(160, 36));
  await eventually(async () => assert.equal(await page.getAttribute("#line", "inputmode"), "text"));
  await compose(visitor, "Unidentified", ["s", "sq", "sqt", "sq", "sqr"], "sqrt");
  await page.keyboard.insertText("(81)");
  await page.evaluate(() => document.execCommand("delete"));
  await page.keyboard.insertText("00)");
  await page.keyboard.insertText("\n");
  await visitor.hears("90");
  await page.keyboard.insertText("1\n2\n");
  await visitor.hears(/^3\. 2 numbers pasted/);
  await page.tap("#keyboard");
  assert.equal(await page.getAttribute("#line", "inputmode"), "none");
});

test("long work shows progress, and Escape stops it with nothing changed", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  await visitor.enter("total = 5", /5/);
  await visitor.enter(`total = ${LONG_WORK}`, /^Working/);
  const picture = () => visitor.page.evaluate(() => document.querySelector("canvas")?.toDataURL());
  const first = await picture();
  await eventually(async () => assert.notEqual(await picture(), first));
  await visitor.press("9", "Escape");
  await visitor.hears(/BREAK/);
  await visitor.hasLine(`total = ${LONG_WORK}`);
  await visitor.press("Escape");
  await visitor.enter("total", "5");
});

test("an Escape that comes before the work has begun stops it too", async (t) => {
  const visitor = await Visitor.to(await profile(t), `#${LONG_WORK}`);
  await visitor.page.evaluate(() => {
    for (const key of ["Enter", "Escape"]) {
      document.dispatchEvent(new KeyboardEvent("keydown", { key }));
    }
  });
  await visitor.hears(/BREAK/);
});

test("a tap stops long work, and presses nothing", async (t) => {
  const visitor = await Visitor.to(await profile(t, PHONE));
  const shot = await Shot.of(visitor.page);
  await visitor.enter(LONG_WORK, /^Working/);
  await visitor.page.touchscreen.tap(...shot.button("7"));
  await visitor.hears(/BREAK/);
  await visitor.hasLine(LONG_WORK);
});
