// Starts `tieline open` from the packaged program, and uses its page as a planner with a small laptop does.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { newContext } from "./pages.js";
import { JAR, JAVA, QUICK_START, WORK } from "./runs.js";

/**
 * Runs checks on the page, which keeps its studies and runs in a folder of that name. It fails if the page logs
 * anything or asks for anything but its own addresses.
 */
export async function withServedPage(home, options, checks) {
  const args = ["-XX:TieredStopAtLevel=1", "-jar", JAR, "open", "--no-browser", "--home", join(WORK, home), ...options];
  const server = spawn(JAVA, [...QUICK_START, ...args], {
    env: { ...process.env, LC_ALL: "C.UTF-8" },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exit = once(server, "exit");
  const context = await newContext({ viewport: { width: 1280, height: 720 } });
  try {
    const [address] = await Promise.race([once(createInterface(server.stdout), "line"), exit]);
    assert.match(String(address), /^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\//);
    const root = address.split("/").slice(0, 4).join("/");
    const faults = [];
    context.on("console", (message) => faults.push(`console: ${message.text()}`));
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on("request", (request) => request.url().startsWith(root) || faults.push(`request: ${request.url()}`));
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    page.on("dialog", (dialog) => (dialog.type() === "confirm" ? dialog.accept() : faults.push(dialog.message())));
    await page.goto(address);
    await checks(page, { exit, kill: () => server.kill("SIGKILL") });
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
    server.kill();
    await exit;
  }
}

/** Drops a file or a folder of the disk on the page, as the system's file manager would. */
export async function drop(page, path) {
  const session = await page.context().newCDPSession(page);
  const loaded = page.waitForEvent("load");
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    await session.send("Input.dispatchDragEvent", { type, x: 600, y: 300, data });
  }
  await loaded;
}

/** Presses Tab until the focus is on an element, and then Enter. */
export async function byKeyboard(located) {
  const { keyboard } = located.page();
  for (let presses = 0; !(await located.evaluate((element) => element === document.activeElement)); presses++) {
    assert.ok(presses < 40, "the keyboard does not reach it");
    await keyboard.press("Tab");
  }
  await keyboard.press("Enter");
}

export async function download(link) {
  const [file] = await Promise.all([link.page().waitForEvent("download"), link.click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/** The new tab that a link or a button opens. */
export async function newTab(opener) {
  const [tab] = await Promise.all([opener.page().context().waitForEvent("page"), opener.click()]);
  await tab.locator("h1").waitFor();
  await tab.waitForLoadState();
  return tab;
}

/** Keeps a picture for people to look at, and asserts that the view needs no scrolling sideways. */
export async function screenshot(page, name) {
  await page.screenshot({ path: join(WORK, "screenshots", `${name}.png`), fullPage: true });
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} is too wide`);
}
