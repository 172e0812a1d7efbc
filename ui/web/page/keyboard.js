// The keys that type no text, and pasting. Text comes through field.js.

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/**
 * A layout without Latin letters has its shortcuts where a US keyboard has them. So has a Mac,
 * where Option makes other characters of the letters.
 * @param {KeyboardEvent} event
 */
function latinKey(event) {
  const isLatin = /^[a-z]$/i.test(event.key);
  const isForeign = event.key === "Dead" || /^[^ -~]$/u.test(event.key);
  const letter = isLatin ? event.key : isForeign && /^Key(.)$/.exec(event.code)?.[1];
  if (!letter) {
    return event.key;
  }
  return event.shiftKey ? letter.toUpperCase() : letter.toLowerCase();
}

/**
 * The key's name as ../keymap.h has it, or undefined if the key is for the field or the browser.
 * @param {KeyboardEvent} event
 */
function nameOf(event) {
  const isCharacter = [...event.key].length === 1;
  if (event.getModifierState("AltGraph") && !IS_APPLE) {
    return undefined;
  }
  if (event.ctrlKey || event.metaKey) {
    const key = latinKey(event);
    return event.altKey || (event.shiftKey && key !== "Z") ? undefined : `Ctrl-${key}`;
  }
  if (event.altKey) {
    // Many of a Mac's layouts need Option for [, | and the like.
    return IS_APPLE && /^[!-~]$/.test(event.key) ? undefined : `Alt-${latinKey(event)}`;
  }
  const padDigit = /^Numpad(\d|Decimal)$/.exec(event.code)?.[1];
  if (padDigit && !isCharacter) {
    return padDigit === "Decimal" ? "." : padDigit; // Num Lock is off
  }
  return isCharacter || (event.shiftKey && event.key === "Tab") ? undefined : event.key;
}

/**
 * @param {import("./calculator.js").Calculator} calculator
 * @param {import("./field.js").Field} field
 */
export function listenToKeyboard(calculator, field) {
  document.addEventListener("keydown", (event) => {
    const isForButton =
      event.target instanceof HTMLButtonElement && /^(Tab|Shift|Enter| )$/.test(event.key);
    if (isForButton || event.isComposing) {
      return;
    }
    field.focus();
    const name = nameOf(event);
    if (name !== undefined && calculator.takesKey(name)) {
      event.preventDefault();
      field.abandonComposition();
      calculator.key(name);
    }
  });
  document.addEventListener("paste", (event) => {
    event.preventDefault();
    calculator.paste(event.clipboardData?.getData("text/plain") ?? "");
  });
}
