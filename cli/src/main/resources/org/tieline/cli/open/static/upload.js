// Sends a workbook, a zip or a folder, dropped anywhere on the page or chosen in a dialog, to tieline.
import { showNotice, told } from "./notice.js";

/** @typedef {{path: string, file: File}} Found */

export function takeStudies() {
  for (const input of document.querySelectorAll("input[type=file]")) {
    if (input instanceof HTMLInputElement) takeChosen(input);
  }
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dragging"));
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    send(dropped(event.dataTransfer));
  });
}

/** @param {HTMLInputElement} input is hidden behind a button, which can speak the page's language */
function takeChosen(input) {
  document.querySelector(`[data-opens=${input.id}]`)?.addEventListener("click", () => input.click());
  input.addEventListener("change", async () => {
    await send([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
    // Otherwise the same file could not be chosen again after a fix.
    input.value = "";
  });
}

/** @param {DataTransfer} transfer */
async function dropped(transfer) {
  // The browser lends the items only until the first pause.
  const items = [...transfer.items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  /** @type {Found[]} */
  const found = [];
  for (const { entry, file } of items) {
    if (entry) await collect(entry, found);
    else if (file) found.push({ path: file.name, file });
  }
  return found;
}

/**
 * Adds a file, or those in a folder. It stops once there are too many, since a whole disk may have been dropped.
 * @param {FileSystemEntry} entry
 * @param {Found[]} found
 */
async function collect(entry, found) {
  if (found.length > Number(told("mostFiles"))) return;
  if (entry.isFile) {
    const file = await new Promise((take, fail) => /** @type {FileSystemFileEntry} */ (entry).file(take, fail));
    found.push({ path: entry.fullPath.slice(1), file });
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @returns {Promise<FileSystemEntry[]>} */
  const nextBatch = () => new Promise((take, fail) => reader.readEntries(take, fail));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const child of batch) await collect(child, found);
  }
}

/** @param {Found[] | Promise<Found[]>} finding */
async function send(finding) {
  showNotice(told("reading"), "busy");
  try {
    const found = await finding;
    const bytes = found.reduce((sum, { file }) => sum + file.size, 0);
    if (found.length > Number(told("mostFiles")) || bytes > Number(told("mostBytes"))) {
      return showNotice(told("tooLarge"), "fault");
    }
    // One line of JSON lists the files, and their bytes follow in that order.
    const list = JSON.stringify({ files: found.map(({ path, file }) => ({ path, size: file.size })) });
    const body = new Blob([list, "\n", ...found.map(({ file }) => file)]);
    const answer = await fetch(`${told("root")}studies`, { method: "POST", body });
    const study = answer.headers.get("Location");
    if (study) location.assign(study);
    else showNotice(await answer.text(), "fault");
  } catch {
    showNotice(told("notSent"), "fault");
  }
}
