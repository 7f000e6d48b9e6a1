// Runs every suite in one browser. Without a browser it fails in CI, and elsewhere says so loudly.
import { after } from "node:test";
import { chromiumPath } from "./chromium.js";
import "./set-up.js";
import { startBrowser } from "./pages.js";

const path = chromiumPath();
if (path) {
  const suites = [
    "public-report",
    "area-report",
    "charts",
    "names",
    "grid",
    "comparison",
    "languages",
    "policy",
    "open",
  ];
  const loaded = await Promise.all(suites.map((name) => import(`./${name}.js`)));
  // A browser that is left running keeps the process alive, so it starts only once every suite has loaded.
  const browser = await startBrowser(path);
  after(() => browser.close());
  for (const suite of loaded) suite.default();
} else {
  const rule = "!".repeat(100);
  console.error(`${rule}\nTHE BROWSER TESTS DID NOT RUN: there is no Chromium.`);
  console.error(`Install Chromium, Chrome or Edge, or set CHROMIUM to its path.`);
  console.error(`As root on Debian, mvn verify -Dtieline.installBrowser installs it.\n${rule}`);
  process.exitCode = process.env.CI ? 1 : 0;
}
