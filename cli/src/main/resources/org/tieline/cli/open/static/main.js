// The server writes every page, in the user's language. These scripts add what HTML alone cannot do.
import { drawBounds } from "./bounds.js";
import { fetchPage, followRuns } from "./live.js";
import { showNotice, told } from "./notice.js";
import { takeStudies } from "./upload.js";

takeStudies();
drawBounds();
followRuns(drawBounds);

document.addEventListener("submit", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (form.dataset.confirm && !confirm(form.dataset.confirm)) {
    event.preventDefault();
  } else if (form.id === "quit") {
    event.preventDefault();
    quit(form);
  }
});

/** The farewell is shown in this page, as a new one could no longer load its styles. @param {HTMLFormElement} form */
async function quit(form) {
  const farewell = await fetchPage(form.action, "POST");
  if (farewell) document.body.replaceWith(farewell.body);
  else showNotice(told("silent"), "fault");
}

// A page that the Back button brings out of the browser's memory may show a run as it was long ago.
addEventListener("pageshow", (event) => event.persisted && location.reload());
