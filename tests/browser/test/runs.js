// The results that the tests look at, each written once by the packaged program.
import { execFile } from "node:child_process";
import { cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
export const JAR = join(ROOT, "cli", "target", "tieline.jar");
export const QUICK_START = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"];
export const WORK = join(ROOT, "tests", "browser", "target", "runs");

await rm(WORK, { recursive: true, force: true });
await mkdir(WORK, { recursive: true });

export async function tieline(...args) {
  const options = { cwd: WORK, env: { ...process.env, LC_ALL: "C.UTF-8" } };
  return (await promisify(execFile)(JAVA, [...QUICK_START, "-jar", JAR, ...args], options)).stdout;
}

const solved = new Map();

/** Solves an example, if one is named, with some tables added. Returns the folder of the results. */
export function solve(name, { example, tables = {}, options = [] }) {
  async function run() {
    const study = join(WORK, "studies", name);
    if (example) await cp(join(ROOT, "examples", example), study, { recursive: true });
    for (const [file, rows] of Object.entries(tables)) {
      const quoted = rows.map((row) => row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(","));
      await mkdir(dirname(join(study, file)), { recursive: true });
      await writeFile(join(study, file), quoted.join("\n"));
    }
    await tieline("solve", study, "--quiet", "--out", name, ...options).catch((failure) => {
      const stoppedAtLimit = failure.code === 4 && options.includes("--max-rounds");
      if (!stoppedAtLimit) throw failure;
    });
    return join(WORK, name);
  }
  if (!solved.has(name)) solved.set(name, run());
  return solved.get(name);
}

export const centralAmerica = () => solve("central-america", { example: "central-america" });

/** Twenty years after a shared first quarter. Highland lacks power in the driest. */
export function twentyYears() {
  const years = Array.from({ length: 20 }, (_, i) => [2001 + i, 0.05, i > 0 ? 2001 : "", "Q2", 2001 + i]);
  const tables = { "scenarios.csv": [["name", "probability", "parent", "from_stage", "year"], ...years] };
  return solve("twenty-years", { example: "late-rains", tables, options: ["--method", "central"] });
}

export async function readJson(...path) {
  return JSON.parse(await readFile(join(...path), "utf8"));
}

/** The rows of a result table whose names hold no comma. */
export async function readCsv(...path) {
  const [header, ...rows] = (await readFile(join(...path), "utf8"))
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])));
}
