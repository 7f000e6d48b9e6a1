// The whole way through the page of `tieline open`, from the starter workbook to the reports.
import assert from "node:assert/strict";
import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { pixels } from "./pages.js";
import { readJson, ROOT, WORK } from "./runs.js";
import { byKeyboard, download, drop, newTab, screenshot, withServedPage } from "./served.js";

const LOWER_BOUND = [0, 114, 178];

/** Saves the Spanish starter with another loss on its link, in the cell F4 of the sheet enlaces. */
async function saveWithLoss(starter, loss) {
  const parts = unzipSync(starter.bytes);
  const cell = /(<c r="F4"[^>]*><v>)0\.02</;
  const sheet = Object.keys(parts).find((name) => cell.test(strFromU8(parts[name])));
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(cell, (_, start) => `${start}${loss}<`));
  await writeFile(join(WORK, starter.name), zipSync(parts));
  return join(WORK, starter.name);
}

/** Starts a run that takes minutes, and waits for its first rounds. */
async function startLongRun(page) {
  await page.locator("#plan").getByText("Options").click();
  await page.locator("#plan").getByLabel("Method").selectOption("mono-column");
  await page.getByLabel("Stop at a gap of").selectOption({ label: "0.0001 %" });
  await page.locator("#run-plan").click();
  await page.waitForFunction(() => Number(document.querySelector("#so-far > :last-child b")?.textContent) > 2);
}

export default function () {
  describe("the page of tieline open", () => {
    test("in Spanish, a mistake in the starter is found, corrected, run, read and compared", () =>
      withServedPage("spanish", ["--lang", "es"], async (page, server) => {
        assert.equal(await page.locator("html").getAttribute("lang"), "es");
        await screenshot(page, "1-start");
        const starter = await download(page.getByRole("link", { name: "Descargar el libro inicial" }));

        await drop(page, await saveWithLoss(starter, -7));
        assert.match(await page.locator(".verdict").innerText(), /no se puede ejecutar hasta corregir este problema/);
        assert.deepEqual(await page.locator(".problems b").allInnerTexts(), ["enlaces", "F4"]);
        await screenshot(page, "2-mistake");

        const choosing = page.waitForEvent("filechooser");
        await byKeyboard(page.getByRole("button", { name: "Elegir un archivo…" }));
        await (await choosing).setFiles(await saveWithLoss(starter, 0.1));
        await page.getByText("El estudio es válido.").waitFor();
        await screenshot(page, "3-understood");

        await page.getByLabel("Nombre de la corrida (opcional)").fill("<b>pérdidas</b> altas");
        await byKeyboard(page.getByRole("button", { name: "Calcular un plan" }));
        await page.locator(".state.converged").waitFor();
        assert.equal(await page.locator("h1").innerText(), "Corrida 1 · <b>pérdidas</b> altas");
        const { total_cost } = await readJson(WORK, "spanish", "runs", "1", "results", "summary.json");
        assert.equal(await page.locator(".tiles b").first().innerText(), Math.round(total_cost).toLocaleString("de"));

        const report = await newTab(page.getByRole("link", { name: "Leer el informe" }));
        await report.locator("canvas").first().waitFor();
        assert.equal(await report.locator("html").getAttribute("lang"), "es");
        await report.locator("table a").first().click();
        await report.waitForURL(/results\/areas\/[^/]+\/report\.html$/);
        await report.locator("canvas").first().waitFor();
        await report.close();
        const workbook = await download(page.locator("#workbook"));
        assert.equal(workbook.name, "corrida-1-publico-results.xlsx");
        assert.ok("xl/workbook.xml" in unzipSync(workbook.bytes));

        await drop(page, await saveWithLoss(starter, 0.02));
        await page.locator("#run-plan").click();
        await page.locator(".state.converged").waitFor();
        await screenshot(page, "4-results");
        const comparison = await newTab(page.getByRole("button", { name: "Ver qué cambió" }));
        assert.match(await comparison.locator("h1").innerText(), /corrida-1.*corrida-2/);
        await comparison.close();

        await page.getByRole("button", { name: "Salir" }).click();
        await page.getByText("tieline se ha cerrado").waitFor();
        assert.deepEqual(await server.exit, [0, null]);
      }));

    test("a dropped folder's runs are watched and cancelled, and outlast a reload and a restart", async () => {
      const folder = join(WORK, "<img src=x onerror=alert(1)> São Tomé");
      await cp(join(ROOT, "examples", "six-countries"), folder, { recursive: true });
      await withServedPage("restarted", ["--lang", "en"], async (page, server) => {
        await drop(page, folder);
        const study = page.url();
        assert.match(await page.locator(".subtitle").innerText(), /^<img src=x onerror=alert\(1\)> São Tomé\.zip/);
        await screenshot(page, "6-folder");
        await startLongRun(page);
        await page.reload();
        assert.ok((await pixels(page.locator("#bounds"), LOWER_BOUND)) > 0);
        assert.match(await page.locator(".u-legend").innerText(), /Round.*Upper bound.*Lower bound/s);
        await screenshot(page, "7-running");
        await byKeyboard(page.getByRole("button", { name: "Cancel" }));
        await page.locator(".state.cancelled").waitFor();

        await page.goto(study);
        await startLongRun(page);
        await page.close();
        server.kill();
      });
      await withServedPage("restarted", ["--lang", "en"], async (page) => {
        const rounds = () => readFile(join(WORK, "restarted", "runs", "2", "progress.jsonl"), "utf8");
        const atRestart = await rounds();
        assert.deepEqual(await page.locator(".state").allInnerTexts(), ["Cut off", "Cancelled"]);
        await page.getByRole("button", { name: "Português" }).click();
        await page.getByText("Interrompida").waitFor();
        await screenshot(page, "8-restarted");
        await page.getByRole("link", { name: "Execução 2" }).click();
        assert.equal(await rounds(), atRestart, "the run went on after its page was killed");
        await page.getByRole("button", { name: "Excluir" }).click();
        await page.getByRole("link", { name: "Execução 1" }).waitFor();
        assert.deepEqual(await page.locator(".state").allInnerTexts(), ["Cancelada"]);

        await page.getByRole("button", { name: "late-rains" }).click();
        await page.locator("#policy").getByText("Opções").click();
        await page.getByLabel("Simulações").selectOption("200");
        await screenshot(page, "9-policy-options");
        await page.getByRole("button", { name: "Calcular uma política" }).click();
        await page.getByRole("button", { name: "Parar e manter a política" }).click();
        const report = await newTab(page.getByRole("link", { name: "Ler o relatório" }));
        assert.equal(await report.locator("html").getAttribute("lang"), "pt");
        await screenshot(page, "10-policy-results");
      });
    });
  });
}
