// Opens reports as a reader does, from a file with no network, and reads what they show.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

let browser;

export async function startBrowser(executablePath) {
  browser = await chromium.launch({
    executablePath,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  return browser;
}

export const newContext = (options) => browser.newContext(options);

/** Runs checks on a page. It fails if the page logs anything, opens a dialog or asks for anything but a report. */
export async function withPage(file, checks, width = 1200) {
  const page = await browser.newPage({ viewport: { width, height: 900 }, offline: true });
  const faults = [];
  page.on("console", (message) => faults.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  page.on("request", (request) => {
    if (!request.isNavigationRequest() || !request.url().startsWith("file:")) faults.push(`request: ${request.url()}`);
  });
  try {
    await page.goto(pathToFileURL(file).href);
    await checks(page);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}

const SCALES = { million: 1e6, billion: 1e9, trillion: 1e12 };

/** Asserts that the text starts with the value, to all the digits that it shows. A word such as "million" scales it. */
export function assertShows(text, value) {
  const [, number, decimals = "", word] = text.match(/([-+]?\d[\d,]*(?:\.(\d+))?)(?: (\w+))?/);
  const error = Math.abs(Number(number.replaceAll(",", "")) - Number(value) / (SCALES[word] ?? 1));
  assert.ok(error <= 0.501 * 10 ** -decimals.length, `"${text}" should show ${value}`);
}

/** A headline's figure and its note. */
export function tile(page, label) {
  return page
    .locator(".tiles > div", { has: page.getByText(label, { exact: true }) })
    .locator("dd")
    .allInnerTexts();
}

export function figure(page, title) {
  return page.locator("figure", { has: page.getByRole("heading", { name: title, exact: true }) });
}

/** A table's cells, by the name of the row and then by the heading of the column. */
function cells(located) {
  return located.evaluate((element) => {
    const [head, ...rows] = [...element.rows].map((row) => [...row.cells]);
    const named = (row) => Object.fromEntries(row.map((cell, c) => [head[c].firstChild.textContent, cell.textContent]));
    return Object.fromEntries(rows.map((row) => [row[0].textContent, named(row)]));
  });
}

export function table(page, title) {
  return cells(page.getByRole("table", { name: title, exact: true }));
}

/** Opens and reads the table behind a chart, or behind one panel of it. */
export async function valuesOf(chart) {
  await chart.locator("summary").click();
  return cells(chart.locator("table"));
}

/** Points at a chart, that share of the way along it, and reads the tooltip. */
export async function hover(chart, share) {
  const area = chart.locator(".u-over");
  const { width, height } = await area.boundingBox();
  await area.hover({ position: { x: share * width, y: height / 2 } });
  return readTip(chart.page());
}

export async function readTip(page) {
  const tip = page.getByRole("tooltip");
  const rows = await tip.locator("tr").evaluateAll((all) => all.map((row) => [...row.cells].map((c) => c.textContent)));
  return { heading: await tip.locator("b").textContent(), values: Object.fromEntries(rows) };
}

/** How many pixels of a chart have a colour, given as [red, green, blue]. */
export function pixels(chart, colour) {
  return chart.locator("canvas").evaluate(async (canvas, wanted) => {
    await new Promise(requestAnimationFrame);
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4) {
      if (data[i + 3] > 0 && wanted.every((channel, c) => Math.abs(data[i + c] - channel) < 6)) count++;
    }
    return count;
  }, colour);
}
