// Keeps a page up to date while it shows a run that is under way.
import { showNotice, told } from "./notice.js";

const PAUSE_MILLISECONDS = 600;

/**
 * Asks for the page again and again, and takes over the parts that are marked as live. They hold nothing that has the
 * focus or is typed into. The whole page is loaded again once the run that it is about has changed its state.
 * @param {() => void} afterEach
 */
export async function followRuns(afterEach) {
  const source = document.querySelector("[data-follow]")?.getAttribute("data-follow") ?? location.href;
  let silent = false;
  while (isUnderWay()) {
    await new Promise((resume) => setTimeout(resume, PAUSE_MILLISECONDS));
    const page = await fetchPage(source, "GET");
    if (!isUnderWay()) return;
    if (!page || silent) showNotice(page ? "" : told("silent"), "fault");
    silent = !page;
    if (!page) continue;
    if (stateOf(page) !== stateOf(document)) return location.reload();
    for (const part of document.querySelectorAll("[data-live]")) {
      const fresh = page.getElementById(part.id);
      if (!fresh) return location.reload();
      if (!fresh.isEqualNode(part)) part.replaceWith(fresh);
    }
    afterEach();
  }
}

function isUnderWay() {
  return document.querySelector(".state.running, .state.stopping") !== null;
}

/**
 * A view, or nothing if tieline does not answer.
 * @param {string} address
 * @param {"GET" | "POST"} method
 */
export async function fetchPage(address, method) {
  try {
    return new DOMParser().parseFromString(await (await fetch(address, { method })).text(), "text/html");
  } catch {
    return undefined;
  }
}

/** @param {Document} page */
function stateOf(page) {
  return page.querySelector("[data-state]")?.getAttribute("data-state");
}
