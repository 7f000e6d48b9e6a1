import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { figure, hover, table, valuesOf, withPage } from "./pages.js";
import { WORK, solve, tieline } from "./runs.js";

const SCRIPT = "</script><script>alert(1)</script>";
const MARKUP = "<svg onload=alert(2)> 50% #1 &amp;";
const PLANTS = ["0012", "=SUM(A1)", '<b>"Río", 2</b>', SCRIPT, "<!--"];
const AREAS = ["NA", "São Tomé", MARKUP];
const CURRENCY = "<i>$&";

const plants = (rows) => [["name", "max_mw", "cost_per_mwh"], ...rows];
const demand = (mw) => [
  ["stage", "demand_mw"],
  [SCRIPT, mw],
];

const TABLES = {
  "study.csv": [
    ["setting", "value"],
    ["name", `</title>${SCRIPT}`],
    ["currency", CURRENCY],
  ],
  "periods.csv": [
    ["stage", "hours"],
    [SCRIPT, 1],
  ],
  "scenarios.csv": [
    ["name", "probability"],
    [SCRIPT, 1],
    ["NA", 1],
  ],
  "areas.csv": [["name"], ...AREAS.map((name) => [name])],
  "links.csv": [
    ["name", "from", "to", "max_mw"],
    ["NA-São Tomé", "NA", "São Tomé", 40],
    [SCRIPT, "NA", MARKUP, 10],
  ],
  "areas/NA/demand.csv": demand(90),
  "areas/NA/thermal.csv": plants(PLANTS.map((name, i) => [name, 30, 10 + i])),
  "areas/São Tomé/demand.csv": demand(100),
  "areas/São Tomé/thermal.csv": plants([["Gas", 200, 80]]),
  [`areas/${MARKUP}/demand.csv`]: demand(20),
};

const oddNames = () => solve("odd-names", { tables: TABLES });

async function assertInert(page) {
  assert.equal(await page.locator("script").count(), 2);
  assert.equal(await page.locator("[onload], td b, th b, button b, small i, dd i").count(), 0);
}

export default () =>
  describe("names that look like markup, formulas or numbers", () => {
    it("show as typed in the public report, and link to their areas", async () => {
      await withPage(join(await oddNames(), "report.html"), async (page) => {
        assert.equal(await page.locator("h1").innerText(), `</title>${SCRIPT}`);
        assert.deepEqual(Object.keys(await table(page, "Costs by area")), [...AREAS, "Total"]);
        assert.deepEqual(Object.keys(await table(page, "Links")), ["NA-São Tomé", SCRIPT]);
        const { heading, values } = await hover(figure(page, "Prices by area"), 0.5);
        assert.equal(heading, `Stage: ${SCRIPT}`);
        assert.deepEqual(Object.keys(values), AREAS);
        assert.ok(values.NA.includes(`${CURRENCY}/MWh`));
        await assertInert(page);

        for (const name of AREAS) {
          await page.getByRole("link", { name, exact: true }).click();
          await page.waitForURL(/areas/);
          assert.equal(await page.locator("h1").innerText(), name);
          await assertInert(page);
          await page.goBack();
        }
      });
    });

    it("show as typed in an area's report", async () => {
      await withPage(join(await oddNames(), "areas", "NA", "report.html"), async (page) => {
        const chart = figure(page, "Dispatch by plant");
        const names = [...PLANTS, "Export", "Demand"].sort();
        assert.deepEqual((await chart.locator("[aria-pressed]").allTextContents()).sort(), names);
        assert.deepEqual(Object.keys((await hover(chart, 0.5)).values).sort(), names);
        assert.deepEqual(Object.keys((await valuesOf(chart))[SCRIPT]).sort(), [...names, "Stage"].sort());
        assert.deepEqual(Object.keys(await table(page, "Plants that run")).sort(), [...PLANTS].sort());
        assert.match(await page.locator("#now .warning").innerText(), /no one decision/);
        await assertInert(page);
      });
    });

    it("show as typed in a comparison", async () => {
      await tieline("compare", await oddNames(), await oddNames(), "--out", "odd-names.html");
      await withPage(join(WORK, "odd-names.html"), async (page) => {
        assert.deepEqual(Object.keys(await table(page, "Mean price")), AREAS);
        assert.deepEqual(Object.keys(await table(page, "Mean net flow")), ["NA-São Tomé", SCRIPT]);
        await assertInert(page);
      });
    });
  });
