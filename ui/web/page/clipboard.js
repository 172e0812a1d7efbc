// The clipboard. Pages that come over plain HTTP lack navigator.clipboard.

/** @param {string} text */
function copyByCommand(text) {
  /** @param {ClipboardEvent} event */
  const supply = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", supply);
  const hasWorked = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  return hasWorked;
}

/**
 * Says whether it has worked.
 * @param {string} text
 */
export async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Gives undefined if the browser or the user refuses. */
export async function clipboardText() {
  try {
    return await navigator.clipboard.readText();
  } catch {
    return undefined;
  }
}
