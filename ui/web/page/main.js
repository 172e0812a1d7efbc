// Connects the page's elements to the calculator. Users' text only ever goes into textContent.
import { Calculator } from "./calculator.js";
import { Canvas } from "./canvas.js";
import { clipboardText, copyText } from "./clipboard.js";
import { Field } from "./field.js";
import { listenToKeyboard } from "./keyboard.js";
import { linkedFormula, linkTo } from "./links.js";
import { listenToPointer } from "./pointer.js";

/**
 * @template {HTMLElement} T
 * @param {string} selector
 * @param {new () => T} kind
 */
function find(selector, kind) {
  const element = document.querySelector(selector);
  if (!(element instanceof kind)) {
    throw new Error(`the page lacks ${selector}`);
  }
  return element;
}

/**
 * A screen reader repeats a text that is set again.
 * @param {string} selector
 * @param {string} text
 */
function setText(selector, text) {
  const element = find(selector, HTMLElement);
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** @param {unknown} error */
function fail(error) {
  const reason = error instanceof Error ? error.message : String(error);
  setText("#failure", `c64calc cannot run: ${reason}. Reload the page to try again.`);
}

/** @param {import("./calculator.js").Description} description */
function describe({ line, cursor, news, pane, isSettled }) {
  if (isSettled) {
    field.mirror({ text: line, cursor });
  }
  setText("#news", news);
  setText("#pane", pane);
}

function followLink() {
  const formula = linkedFormula();
  if (formula !== "") {
    calculator.followLink(formula);
  }
}

async function copyLink() {
  const formula = calculator.formula();
  if (formula === "") {
    calculator.say("Type a formula to link to", true);
  } else if (await copyText(linkTo(formula))) {
    calculator.say(`Copied a link to ${formula}`, false);
  } else {
    calculator.say("The clipboard cannot be reached", true);
  }
}

async function paste() {
  const text = await clipboardText();
  if (text === undefined) {
    calculator.say("Not pasted: the browser refused. Paste with the keyboard", true);
  } else {
    calculator.paste(text);
  }
}

/**
 * @param {string} selector
 * @param {() => unknown} action
 */
function onClick(selector, action) {
  const button = find(selector, HTMLButtonElement);
  button.addEventListener("mousedown", (event) => event.preventDefault()); // the field keeps the focus
  button.addEventListener("click", () => {
    field.abandonComposition();
    action();
  });
}

/** A soft keyboard covers the page without making it smaller, which would hide the messages. */
function fitAboveKeyboard() {
  const height = visualViewport ? visualViewport.height * visualViewport.scale : innerHeight;
  document.body.style.height = height < innerHeight - 1 ? `${Math.round(height)}px` : "";
}

const canvas = new Canvas(find("canvas", HTMLCanvasElement));
const calculator = new Calculator({ canvas, describe, fail });
const field = new Field(find("#line", HTMLTextAreaElement), calculator);

listenToKeyboard(calculator, field);
listenToPointer(calculator, canvas, field);
canvas.watch(() => calculator.resize());
visualViewport?.addEventListener("resize", fitAboveKeyboard);
addEventListener("focus", () => calculator.refresh());
document.addEventListener("visibilitychange", () => calculator.refresh());
addEventListener("hashchange", followLink);
onClick("#keyboard", () => field.showSoftKeyboard(!field.hasSoftKeyboard()));
onClick("#undo", () => calculator.key("Ctrl-z"));
onClick("#copy", () => calculator.key("Ctrl-c"));
onClick("#paste", paste);
onClick("#link", copyLink);

followLink();
calculator.open().catch(fail);
