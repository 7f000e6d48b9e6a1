import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { assertShows, figure, table, tile, valuesOf, withPage } from "./pages.js";
import { WORK, centralAmerica, readJson, solve, tieline } from "./runs.js";

/** Central America with a ring of links, more than a page shows side by side. */
const RING = [
  ["name", "from", "to", "max_mw"],
  ["GU-ES", "GU", "ES", 50],
  ["ES-HO", "ES", "HO", 50],
  ...[1, 2, 3, 4, 5].map((n) => [`New ${n}`, "GU", "HO", 5]),
];

export default () =>
  describe("a comparison", () => {
    it("shows the difference of two summaries, on the terminal and as a page", async () => {
      const runs = [
        await centralAmerica(),
        await solve("ring", { example: "central-america", tables: { "links.csv": RING } }),
      ];
      const [a, b] = await Promise.all(runs.map((results) => readJson(results, "summary.json")));
      const printed = await tieline("compare", ...runs);
      assertShows(printed.match(/^Total cost .* (\S+)$/m)[1], b.total_cost - a.total_cost);

      await withPage(join(WORK, "comparison.html"), async (page) => {
        assertShows((await tile(page, "Change in total cost"))[0], b.total_cost - a.total_cost);
        const costs = await table(page, "Net cost");
        a.areas.forEach((area, i) => assertShows(costs[area.name].Change, b.areas[i].net_cost - area.net_cost));

        const flows = figure(page, "Net flows in both runs");
        await flows.getByRole("combobox").selectOption("New 5");
        const { t1 } = await valuesOf(flows);
        assert.equal(t1.A, "–");
        assert.ok(Number(t1.B) > 0 && Number(t1.B) <= 5);
      });
    });
  });
