// The words and numbers that the page's script writes, in Spanish and in Portuguese.
import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { figure, hover, readTip, valuesOf, withPage } from "./pages.js";
import { solve } from "./runs.js";

const rows = (...lines) => lines.map((line) => line.split(","));

/** The prices are 12.5 in West and 2,345 in East. The line is full for all 8,760 hours, and so carries 438 GWh. */
function pair(language) {
  const area = (name, cost) => ({
    [`areas/${name}/demand.csv`]: rows("stage,demand_mw", "s1,100.5"),
    [`areas/${name}/thermal.csv`]: rows("name,max_mw,cost_per_mwh", `Plant,300,${cost}`),
  });
  const tables = {
    "study.csv": rows("setting,value", "deficit_cost_per_mwh,9000"),
    "periods.csv": rows("stage,hours", "s1,8760"),
    "areas.csv": rows("name", "West", "East"),
    "links.csv": rows("name,from,to,max_mw", "Line,West,East,50"),
    ...area("West", 12.5),
    ...area("East", 2345),
  };
  return solve(`pair-${language}`, { tables, options: ["--method", "central", "--lang", language] });
}

const WORDS = {
  es: {
    prices: "Precios por área (costo marginal)",
    stage: "Etapa: s1",
    table: "Tabla",
    plot: /, en USD\/MWh\. Sus valores están en la tabla de abajo\.$/,
    network: "La red",
    full: "8.760 h al límite",
    export: "Exportación neta",
  },
  pt: {
    prices: "Preços por área (custo marginal de operação)",
    stage: "Estágio: s1",
    table: "Tabela",
    plot: /, em USD\/MWh\. Os valores estão na tabela abaixo\.$/,
    network: "A rede",
    full: "8.760 h no limite",
    export: "Exportação líquida",
  },
};

/** Switches off the first chart's first series, and gives all that the chart then writes on its canvas. */
function axisLabels(page) {
  return page.evaluate(async () => {
    const written = [];
    CanvasRenderingContext2D.prototype.fillText = (text) => written.push(text);
    document.querySelector(".legend button").click();
    await new Promise(requestAnimationFrame);
    return written;
  });
}

export default () =>
  describe("a report's charts", () => {
    for (const [language, words] of Object.entries(WORDS)) {
      it(`have the words and numbers of ${language}, and fit a phone`, async () => {
        const check = async (page) => {
          const chart = figure(page, words.prices);
          const values = { West: "12,5 USD/MWh", East: "2.345 USD/MWh" };
          assert.deepEqual(await hover(chart, 0.5), { heading: words.stage, values });
          assert.match(await chart.locator(".plot").getAttribute("aria-label"), words.plot);
          assert.equal(await chart.locator("summary").textContent(), words.table);
          assert.equal((await valuesOf(chart)).s1.East, "2.345");
          assert.match((await axisLabels(page)).join(" "), /\b2\.3\d\d\b/);

          const network = page.getByRole("img", { name: words.network, exact: true });
          await network.locator("circle").first().hover();
          assert.deepEqual((await readTip(page)).values, { [words.export]: "438 GWh" });
          assert.deepEqual(await network.locator(".traffic tspan").allTextContents(), ["438 GWh", words.full]);

          const broken = (figures) => figures.filter((one) => one.getClientRects().length > 1).length;
          assert.equal(await page.locator(".tiles b").evaluateAll(broken), 0);
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
        };
        await withPage(join(await pair(language), "report.html"), check, 360);
      });
    }
  });
