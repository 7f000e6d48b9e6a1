// The whole cloud job on loopback, deployed from template.yaml.
import { EventEmitter } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { awsVariables } from "./credentials.js";
import { answerAwsCall } from "./endpoint.js";
import { serve } from "./http.js";
import { answerApiCall, routesOf } from "./http-api.js";
import { Iam } from "./iam.js";
import { LambdaFunction } from "./lambda.js";
import { Stores } from "./stores.js";
import { Stack } from "./template.js";
import { Workflow } from "./workflow.js";

export const ROOT = path.resolve(import.meta.dirname, "../../..");

/** The user who may do anything in the coordinator's account. */
export const ADMINISTRATOR = "administrator";

/**
 * Where a test steps in. Each hook stands in for a delivery, and may drop, repeat, delay or alter it.
 * @typedef {object} Faults
 * @property {(target: LambdaFunction, payload: any) => Promise<unknown>} task from the workflow to a function
 * @property {(call: import("./endpoint.js").Call, send: () => Promise<Response>, request: Request) => Promise<Response>} aws
 * @property {(target: LambdaFunction, event: unknown) => Promise<unknown>} event from EventBridge to a function
 * @typedef {import("./http.js").Request} Request
 * @typedef {import("./http.js").Response} Response
 */

/** @type {Readonly<Faults>} */
export const NO_FAULTS = Object.freeze({
  task: (target, payload) => target.invoke(payload),
  aws: (_, send) => send(),
  event: (target, event) => target.invoke(event),
});

/**
 * @param {any} pattern an EventBridge rule's
 * @param {any} value
 * @returns {boolean}
 */
function fits(pattern, value) {
  return Array.isArray(pattern)
    ? pattern.includes(value)
    : Object.keys(pattern).every((key) => fits(pattern[key], value?.[key]));
}

/** Emits "log" with what a function prints, and "exchange" with each AWS call, its request and its response. */
export class Cloud extends EventEmitter {
  iam = new Iam();
  faults = NO_FAULTS;
  /** @type {LambdaFunction[]} */
  functions = [];
  /** @type {string[]} What AWS would have refused: a role's call that its policy lacks, or a limit passed. */
  violations = [];
  /** Functions get this many times their timeout: here they share a machine with everything else. */
  patience = 10;
  /** @type {import("./class-data.js").ClassData | undefined} Without it, functions load their classes as on Lambda. */
  classData;
  awsUrl = "";
  apiUrl = "";
  /** @type {import("./http.js").Server[]} */
  #servers = [];

  static async start() {
    const folder = mkdtempSync(path.join(tmpdir(), "tieline-cloud-"));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    const cloud = new Cloud(folder, await Stores.start(folder));
    await cloud.stores.deploy(cloud.stack);
    cloud.#servers = [
      await serve((request) => answerAwsCall(cloud, request)),
      await serve((request) => answerApiCall(cloud, request)),
    ];
    [cloud.awsUrl, cloud.apiUrl] = cloud.#servers.map(({ url }) => url);
    return cloud;
  }

  /**
   * @param {string} folder for temporary files
   * @param {Stores} stores
   */
  constructor(folder, stores) {
    super();
    this.folder = folder;
    this.stores = stores;
    this.stack = new Stack(path.join(ROOT, "template.yaml"), { name: "tieline", account: "111111111111" });
    this.#add(this.stack);
    this.iam.addUser(ADMINISTRATOR, this.stack.account, [{ Effect: "Allow", Action: "*", Resource: "*" }]);
    this.workflow = new Workflow(this.stack.resources("AWS::Serverless::StateMachine")[0], this);
    this.routes = routesOf(this);
  }

  /** @param {Stack} stack */
  #add(stack) {
    this.iam.deploy(stack);
    this.functions.push(
      ...stack.resources("AWS::Serverless::Function").map((resource) => new LambdaFunction(resource, this)),
    );
  }

  /**
   * Deploys infrastructure/area.yaml in an operator's own account.
   * @param {string} name
   * @param {string} account
   */
  async deployAreaStack(name, account) {
    const parameters = Object.fromEntries(
      ["MasterRoleArn", "WorkflowRoleArn"].map((key) => [key, this.stack.output(key)]),
    );
    const stack = new Stack(path.join(ROOT, "infrastructure/area.yaml"), { name, account, parameters });
    this.#add(stack);
    await this.stores.deploy(stack);
    return stack;
  }

  /** @param {import("./endpoint.js").Call} call */
  authorize({ principal, action, resource }) {
    const allowed = this.iam.allows(principal, action, resource);
    if (!allowed) this.violations.push(`${principal} may not ${action} ${resource}`);
    return allowed;
  }

  /**
   * Sends an event to the functions whose EventBridge rules match it.
   * @param {unknown} event
   */
  publish(event) {
    const deliveries = this.#triggers("EventBridgeRule")
      .filter(({ Pattern }) => fits(Pattern, event))
      .map(({ target }) => this.faults.event(target, event));
    return Promise.allSettled(deliveries);
  }

  /**
   * Fires the template's schedule as if it were due at that time.
   * @param {string} time
   */
  fireSchedule(time) {
    const [{ target, Input }] = this.#triggers("ScheduleV2");
    return this.faults.event(target, JSON.parse(Input.replace("<aws.scheduler.scheduled-time>", time)));
  }

  /** @param {string} type */
  #triggers(type) {
    return this.functions.flatMap((target) =>
      Object.values(target.properties.Events ?? {})
        .filter(({ Type }) => Type === type)
        .map(({ Properties }) => ({ target, ...Properties })),
    );
  }

  /** What a command needs to use this cloud, and no other. */
  variables(user = ADMINISTRATOR) {
    return { TIELINE_API: this.apiUrl, ...awsVariables(this.awsUrl, user) };
  }

  /** This process's environment, with those variables in place of any real AWS settings. */
  environment(user = ADMINISTRATOR) {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("AWS_"));
    return { ...Object.fromEntries(inherited), ...this.variables(user) };
  }

  stop() {
    this.functions.forEach((target) => target.stop());
    this.workflow.executions.forEach((execution) => execution.abort());
    this.#servers.forEach((server) => server.close());
    this.stores.stop();
  }
}
