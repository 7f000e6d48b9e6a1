// The line at the top of the page that says what is happening, or what went wrong.

/**
 * @param {string} text nothing hides the line
 * @param {"busy" | "fault"} kind
 */
export function showNotice(text, kind) {
  const notice = /** @type {HTMLElement} */ (document.getElementById("notice"));
  notice.className = kind;
  notice.textContent = text;
}

/** A sentence or a setting that the server has left in the page. @param {string} name */
export function told(name) {
  return document.body.dataset[name] ?? "";
}
