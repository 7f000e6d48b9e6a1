import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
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

/**
 * West sells to East at its plant's cost, over stages of one length. The link is out in the second, whose prices are
 * blank, as in the results of the first release.
 */
async function pair(stages, cost) {
  const each = (heading, value) => [["stage", heading], ...stages.map((stage) => [stage, value])];
  const tables = {
    "periods.csv": each("hours", 100),
    "areas.csv": [["name"], ["West"], ["East"]],
    "links.csv": [
      ["name", "from", "to", "max_mw"],
      ["Line", "West", "East", 50],
    ],
    "series.csv": [
      ["stage", "Line.max_mw", "Line.max_reverse_mw"],
      ["s2", 0, 0],
    ],
    "areas/West/demand.csv": each("demand_mw", 10),
    "areas/West/thermal.csv": [
      ["name", "max_mw", "cost_per_mwh"],
      ["Coal", 99, cost],
    ],
    "areas/East/demand.csv": each("demand_mw", 10),
  };
  const results = await solve(`pair-${cost}`, { tables, options: ["--method", "central"] });
  const prices = join(results, "prices.csv");
  await writeFile(prices, (await readFile(prices, "utf8")).replace(/^(s2,[^,]*,[^,]*,)[^,]*/gm, "$1"));
  return results;
}

/** Whether a chart has a coloured line at each of these shares of its width. */
function drawnAt(chart, shares) {
  return chart.locator("canvas").evaluate(async (canvas, places) => {
    await new Promise(requestAnimationFrame);
    const box = canvas.parentElement.querySelector(".u-over");
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    return places.map((share) => {
      const x = Math.round(box.offsetLeft + share * box.offsetWidth);
      const column = Array.from({ length: height }, (_, y) => 4 * (y * width + x));
      return column.some((i) => Math.abs(data[i] - data[i + 2]) > 100);
    });
  }, shares);
}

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

    it("draws every stage that has a value, also the last before a gap", async () => {
      const runs = [await pair(["s1", "s2", "s3", "s4"], 10), await pair(["s1", "s2", "s3", "s4", "s5"], 20)];
      await tieline("compare", ...runs, "--out", "gaps.html");
      await withPage(join(WORK, "gaps.html"), async (page) => {
        const chart = figure(page, "Change in price");
        await chart.scrollIntoViewIfNeeded();
        assert.deepEqual(await drawnAt(chart, [0.1, 0.3, 0.5, 0.7, 0.9]), [true, false, true, true, false]);
      });
    });
  });
