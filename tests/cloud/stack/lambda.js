// A Lambda function of a template: its packaged zip, its variables, its role and its limits.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { awsVariables } from "./credentials.js";
import { RUNTIME_CLIENT } from "./java.js";
import { Sandbox } from "./sandbox.js";

export const PAYLOAD_BYTES = 6 * 1024 * 1024;

/** Further invocations wait their turn, where AWS would start more sandboxes than a laptop can hold. */
const SANDBOXES = 2;

/**
 * @param {string} zip
 * @param {string} folder
 */
function unpack(zip, folder) {
  const code = path.join(folder, createHash("sha256").update(zip).digest("hex").slice(0, 8));
  if (!existsSync(code)) {
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
      mkdirSync(path.dirname(path.join(code, name)), { recursive: true });
      if (!name.endsWith("/")) writeFileSync(path.join(code, name), bytes);
    }
  }
  return code;
}

export class LambdaFunction {
  /** All that its sandboxes have printed. */
  log = "";
  invocations = 0;
  coldStarts = 0;
  seconds = 0;
  /** @type {Sandbox[]} */
  #idle = [];
  /** @type {Set<Sandbox>} */
  #busy = new Set();
  /** @type {(() => void)[]} */
  #waiting = [];
  #free = SANDBOXES;
  #stopped = false;

  /**
   * @param {import("./template.js").Resource} resource
   * @param {import("./cloud.js").Cloud} cloud
   */
  constructor({ id, ref, arn, stack, properties }, cloud) {
    this.id = id;
    this.arn = arn;
    this.properties = properties;
    this.role = cloud.iam.role(properties.Role);
    this.zip = path.join(stack.folder, properties.CodeUri);
    this.cloud = cloud;
    /** @type {Record<string, string>} A change holds from the next cold start. */
    this.variables = {
      ...properties.Environment.Variables,
      AWS_LAMBDA_FUNCTION_NAME: ref,
      AWS_LAMBDA_FUNCTION_MEMORY_SIZE: String(properties.MemorySize),
    };
  }

  /**
   * Throws an error named as Lambda would name it.
   * @param {unknown} event
   * @returns {Promise<any>}
   */
  async invoke(event) {
    if (this.#free-- <= 0) await new Promise((resolve) => this.#waiting.push(() => resolve(undefined)));
    try {
      const ending = await this.#run(JSON.stringify(event));
      if ("errorType" in ending) throw Object.assign(new Error(JSON.stringify(ending)), { name: ending.errorType });
      if (Buffer.byteLength(ending.payload) > PAYLOAD_BYTES)
        this.cloud.violations.push(`${this.id} returned over 6 MB`);
      return JSON.parse(ending.payload);
    } finally {
      this.#free++;
      this.#waiting.shift()?.();
    }
  }

  /** @param {string} payload */
  async #run(payload) {
    if (this.#stopped) throw new Error("the local stack has stopped");
    this.invocations++;
    this.#idle = this.#idle.filter(({ alive }) => alive);
    const sandbox = this.#idle.pop() ?? (await this.#coldStart());
    this.#busy.add(sandbox);
    const began = performance.now();
    const ending = await sandbox.invoke(payload, this.properties.Timeout * this.cloud.patience);
    this.seconds += (performance.now() - began) / 1000;
    this.#busy.delete(sandbox);
    this.#idle.push(sandbox);
    return ending;
  }

  #coldStart() {
    this.coldStarts++;
    const code = unpack(this.zip, this.cloud.folder);
    const setup = {
      arn: this.arn,
      handler: this.properties.Handler,
      code,
      classes: this.cloud.classData?.options(this.zip, code) ?? ["-cp", RUNTIME_CLIENT],
      memory: this.properties.MemorySize,
      env: { ...this.variables, ...awsVariables(this.cloud.awsUrl, this.role) },
    };
    return Sandbox.start(setup, (text) => {
      this.log += text;
      this.cloud.emit("log", text);
    });
  }

  /** Ends the sandboxes that wait, so that the next invocation is cold. */
  cool() {
    this.#idle.splice(0).forEach((sandbox) => sandbox.kill("Runtime.ExitError"));
  }

  /** Ends every sandbox, also in mid-invocation. */
  kill() {
    this.cool();
    this.#busy.forEach((sandbox) => sandbox.kill("Runtime.ExitError"));
  }

  stop() {
    this.#stopped = true;
    this.kill();
  }
}
