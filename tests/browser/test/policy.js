// The fan charts of a policy, against its own tables.
import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { assertShows, figure, table, tile, valuesOf, withPage } from "./pages.js";
import { ROOT, WORK, readCsv, readJson, tieline } from "./runs.js";

export default () =>
  describe("a policy's reports", () => {
    it("show the figures of its tables, and fit a phone", async () => {
      const study = join(ROOT, "examples", "late-rains");
      await tieline("policy", study, "--method", "central", "--simulations", "100", "--quiet", "--out", "policy");
      const results = join(WORK, "policy");
      const stored = (await readCsv(results, "stored_energy.csv")).find((row) => row.stage === "Q3");
      const summary = await readJson(results, "summary.json");
      const values = await readCsv(results, "areas", "Highland", "water_values.csv");
      const halfFull = values.find((row) => row.stage === "Q1" && row.level_share === "0.5");

      await withPage(join(results, "report.html"), async (page) => {
        assertShows((await tile(page, "Expected cost"))[0], summary.expected_cost);
        const shown = (await valuesOf(figure(page, "Stored energy"))).Q3;
        assertShows(shown.Mean, stored.mean_stored_gwh);
        for (const percent of [5, 25, 75, 95]) {
          assertShows(shown[`${percent}th percentile`], stored[`p${percent}_stored_gwh`]);
        }
      });
      const own = async (page) => {
        assertShows((await table(page, "At the end of stage Q1")).Lake["50 % full"], halfFull.water_value_per_mwh);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      };
      await withPage(join(results, "areas", "Highland", "report.html"), own, 360);
    });
  });
