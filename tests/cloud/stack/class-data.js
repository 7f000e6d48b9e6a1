// Halves the cold start of a function, of which the tests have dozens, by Java's class-data sharing.
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { java, RUNTIME_CLIENT } from "./java.js";

/**
 * Sandboxes list the classes that they load, until `save` has put those in an archive from which later ones start. Only
 * classes on the class path can be listed, so the function's code goes there, where Lambda gives it a loader of its own.
 */
export class ClassData {
  #saved = false;
  #classPath = "";

  /** @param {string} folder for temporary files */
  constructor(folder) {
    this.folder = mkdtempSync(path.join(folder, "class-data-"));
    this.archive = path.join(this.folder, "functions.jsa");
  }

  /**
   * Java's options for a sandbox.
   * @param {string} zip the function's package
   * @param {string} code where that is unpacked
   */
  options(zip, code) {
    this.#classPath = [RUNTIME_CLIENT, zip, path.join(code, "lib/*")].join(path.delimiter);
    const sharing = this.#saved
      ? `-XX:SharedArchiveFile=${this.archive}`
      : `-XX:DumpLoadedClassList=${path.join(this.folder, "%p.list")}`;
    return [sharing, "-Xlog:disable", "-cp", this.#classPath];
  }

  /** Makes the archive, the first time that it is called. */
  async save() {
    if (this.#saved) return;
    const listed = readdirSync(this.folder).map((list) => readFileSync(path.join(this.folder, list), "utf8"));
    // Each list numbers its classes, and the numbers of two would clash.
    const lines = new Set(
      listed.flatMap((list) =>
        list
          .replace(/ id: .*/g, "")
          .split("\n")
          .slice(0, -1),
      ),
    );
    writeFileSync(path.join(this.folder, "all"), [...lines, ""].join("\n"));

    let output = "";
    const dump = java(
      ["-Xshare:dump", "-XX:SharedClassListFile=all", `-XX:SharedArchiveFile=${this.archive}`, "-cp", this.#classPath],
      { cwd: this.folder, onOutput: (text) => (output += text) },
    );
    const [code] = await once(dump, "close");
    if (code !== 0) console.error(`The functions will start without a class-data archive:\n${output}`);
    this.#saved = true;
  }
}
