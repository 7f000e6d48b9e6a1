import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { assertShows, figure, hover, pixels, valuesOf, withPage } from "./pages.js";
import { centralAmerica, readCsv, twentyYears } from "./runs.js";

const BLUE = [0x00, 0x72, 0xb2];
const ORANGE = [0xe6, 0x9f, 0x00];

export default () =>
  describe("a chart", () => {
    it("shows the values of the period under the pointer", async () => {
      const results = await centralAmerica();
      const prices = await readCsv(results, "prices.csv");
      await withPage(join(results, "report.html"), async (page) => {
        // Each of the three stages starts with a peak, 18 % of its hours.
        for (const [share, stage, block] of [
          [0.05, "t1", "peak"],
          [0.32, "t1", "off-peak"],
          [0.99, "t3", "off-peak"],
        ]) {
          const { heading, values } = await hover(figure(page, "Prices by area"), share);
          assert.equal(heading, `Stage: ${stage}, ${block}`);
          for (const row of prices.filter((price) => price.stage === stage && price.block === block)) {
            assertShows(values[row.area], row.price_per_mwh);
            assert.match(values[row.area], / USD\/MWh$/);
          }
        }
        await page.mouse.move(0, 0);
        await page.getByRole("tooltip").waitFor({ state: "hidden" });
      });
    });

    it("switches a series off and on, and stacks the others without it", async () => {
      await withPage(join(await centralAmerica(), "areas", "GU", "report.html"), async (page) => {
        const chart = figure(page, "Dispatch by kind");
        const before = [await pixels(chart, BLUE), await pixels(chart, ORANGE)];
        assert.ok(Math.min(...before) > 10_000);

        await chart.getByRole("button", { name: "Hydro" }).click();
        assert.equal(await pixels(chart, BLUE), 0);
        assert.ok((await pixels(chart, ORANGE)) < 1.5 * before[1]);
        assert.ok(!("Hydro" in (await hover(chart, 0.5)).values));

        await chart.getByRole("button", { name: "Hydro", pressed: false }).click();
        assert.equal(await pixels(chart, BLUE), before[0]);
      });
    });

    it("draws a band over the scenarios, which goes with its line", async () => {
      await withPage(join(await twentyYears(), "areas", "Highland", "report.html"), async (page) => {
        const chart = figure(page, "Reservoirs between their limits");
        assert.ok((await pixels(chart, BLUE)) > 20_000);
        assert.match((await hover(chart, 0.75)).values.Volume, /^[\d,.]+ hm³ \([\d,.]+ to [\d,.]+\)$/);
        await chart.getByRole("button", { name: "Volume" }).click();
        assert.equal(await pixels(chart, BLUE), 0);
      });
    });

    it("changes its view, and survives having every series off", async () => {
      await withPage(join(await centralAmerica(), "report.html"), async (page) => {
        const chart = figure(page, "Prices by area");
        await chart.getByRole("combobox").selectOption("Mean of each stage");
        assert.deepEqual(Object.keys(await valuesOf(chart)), ["t1", "t2", "t3"]);
        await page.locator(".legend button").evaluateAll((buttons) => buttons.forEach((button) => button.click()));
        assert.equal(await pixels(chart, BLUE), 0);
      });
    });

    it("fits a phone, and the page when printed", async () => {
      const files = [
        join(await centralAmerica(), "report.html"),
        join(await twentyYears(), "areas", "Coast", "report.html"),
      ];
      const misfits = (plots) => plots.filter((plot) => plot.firstChild.clientWidth !== plot.clientWidth).length;
      for (const file of files) {
        const check = async (page) => {
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
          assert.equal(await page.locator(".plot").evaluateAll(misfits), 0);
          await page.emulateMedia({ media: "print" });
          await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
          assert.equal(await page.locator(".plot").evaluateAll(misfits), 0);
        };
        await withPage(file, check, 360);
      }
    });
  });
