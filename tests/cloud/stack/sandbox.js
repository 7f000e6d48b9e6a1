// One Lambda execution environment: AWS's runtime client in its own JVM, and the Runtime API that it polls.
import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { serve } from "./http.js";
import { java, LIBRARIES } from "./java.js";

/** @typedef {{ payload: string } | { errorType: string, errorMessage: string }} Ending */
/**
 * @typedef {object} Setup
 * @property {string} arn
 * @property {string} handler
 * @property {string} code the folder of the unpacked zip
 * @property {string[]} classes Java's options that say where to find classes
 * @property {number} memory
 * @property {Record<string, string>} env
 */

const CLIENT = "com.amazonaws.services.lambda.runtime.api.client";

/**
 * Left to itself, the runtime client unpacks its native library to one fixed path, where sandboxes that start at once
 * would spoil each other's.
 * @param {string} folder
 */
function unpackNativeClient(folder) {
  const entry = `jni/libaws-lambda-jni.linux-${process.arch === "arm64" ? "aarch_64" : "x86_64"}.so`;
  const jar = readFileSync(path.join(LIBRARIES, "runtime/aws-lambda-java-runtime-interface-client.jar"));
  const library = path.join(folder, path.basename(entry));
  writeFileSync(library, unzipSync(jar, { filter: ({ name }) => name === entry })[entry]);
  return library;
}

export class Sandbox {
  alive = true;
  #events = new EventEmitter();
  /** @type {import("./http.js").Response | undefined} */
  #next;
  /** @type {() => void} */
  #stop = () => {};

  /**
   * @param {Setup} setup
   * @param {(text: string) => void} onOutput
   */
  static async start({ arn, handler, code, classes, memory, env }, onOutput) {
    const sandbox = new Sandbox(arn);
    const server = await serve((request) => sandbox.#runtimeApi(request));
    const temporary = mkdtempSync(`${code}-tmp-`);
    const child = java(
      [
        `-Xmx${Math.floor(0.85 * memory)}m`,
        `-Djava.io.tmpdir=${temporary}`,
        "-Duser.home=/dev/null", // on Lambda only the temporary folder can be written
        `-D${CLIENT}.runtimeapi.NativeClient.JNI=${unpackNativeClient(temporary)}`,
        ...classes,
        `${CLIENT}.AWSLambda`,
        handler,
      ],
      { cwd: code, env: { ...env, AWS_LAMBDA_RUNTIME_API: server.host, LAMBDA_TASK_ROOT: code }, onOutput },
    );
    sandbox.#stop = () => child.kill("SIGKILL");
    child.on("close", () => {
      server.close();
      rmSync(temporary, { recursive: true, force: true });
      sandbox.kill("Runtime.ExitError");
    });
    return sandbox;
  }

  /** @param {string} arn */
  constructor(arn) {
    this.arn = arn;
  }

  /**
   * @param {string} payload
   * @param {number} seconds
   * @returns {Promise<Ending>}
   */
  async invoke(payload, seconds) {
    const headers = {
      "content-type": "application/json",
      "Lambda-Runtime-Aws-Request-Id": randomUUID(),
      "Lambda-Runtime-Deadline-Ms": Date.now() + 1000 * seconds,
      "Lambda-Runtime-Invoked-Function-Arn": this.arn,
    };
    this.#next = { status: 200, headers, body: payload };
    this.#events.emit("invocation");
    const timer = setTimeout(() => this.kill("Sandbox.Timedout"), 1000 * seconds);
    const [ending] = await once(this.#events, "ending");
    clearTimeout(timer);
    return ending;
  }

  /** @param {string} errorType with which an invocation under way ends */
  kill(errorType) {
    this.alive = false;
    this.#stop();
    this.#events.emit("ending", { errorType, errorMessage: "The runtime stopped." });
  }

  /** @param {import("./http.js").Request} request */
  async #runtimeApi({ url, body }) {
    if (url.endsWith("/next")) {
      while (!this.#next) await once(this.#events, "invocation");
      const next = this.#next;
      this.#next = undefined;
      return next;
    }
    if (url.endsWith("/init/error")) this.alive = false;
    this.#events.emit("ending", url.endsWith("/response") ? { payload: String(body) } : JSON.parse(String(body)));
    return { status: 202 };
  }
}
