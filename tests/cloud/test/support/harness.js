// The local cloud that all tests share, and the ways a user reaches it.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync } from "node:fs";
import path from "node:path";
import { after, afterEach, describe } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { AwsClient } from "aws4fetch";
import { ClassData } from "../../stack/class-data.js";
import { ADMINISTRATOR, Cloud, NO_FAULTS, ROOT } from "../../stack/cloud.js";
import { KEY } from "../../stack/credentials.js";
import { JAVA, QUICK_START } from "../../stack/java.js";
import { REGION } from "../../stack/template.js";
import { textOf, zip } from "./studies.js";

if (process.platform !== "linux") {
  console.error("THE CLOUD TESTS DID NOT RUN: Lambda's runtime client needs Linux.");
  process.exit(0);
}

export const cloud = await Cloud.start();
cloud.workflow.retryPause = 10;
cloud.classData = new ClassData(cloud.folder); // the test of tests/local-cloud runs without it
if (process.env.TIELINE_DEBUG) cloud.on("log", (text) => process.stderr.write(text));
after(() => cloud.stop());
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1)); // which ends the Java processes

export const lambda = (id) => cloud.functions.find((target) => target.id === `${id}Function`);
export const table = (id) => cloud.stack.resources("AWS::DynamoDB::Table").find((found) => found.id === id).ref;
export const [coordinatorBucket, hostedBucket] = cloud.stack.resources("AWS::S3::Bucket").map(({ ref }) => ref);

const definition = JSON.stringify(cloud.workflow.definition);

/** A suite whose every test also fails on a call that a policy forbids, or on a limit of AWS that is passed. */
export function suite(name, tests) {
  describe(name, { timeout: 20 * 60_000 }, () => {
    afterEach(async () => {
      cloud.faults = NO_FAULTS;
      cloud.workflow.definition = JSON.parse(definition);
      // By then a run has loaded most of the classes that any will.
      if (lambda("Area").invocations > 0) await cloud.classData.save();
      assert.deepEqual(cloud.violations.splice(0), []);
    });
    tests();
  });
}

/** Replaces some of the cloud's deliveries until the test ends. */
export function inject(faults) {
  cloud.faults = { ...NO_FAULTS, ...faults };
}

/** Gives a function another value of a variable until the test ends. */
export function setVariable(context, target, name, value) {
  const set = (to) => {
    target.variables[name] = to;
    target.cool();
  };
  const usual = target.variables[name];
  context.after(() => set(usual));
  set(value);
}

/** Holds back the deliveries to functions that match, until `release`. `reached` tells when the first is held. */
export function hold(matches) {
  const reached = Promise.withResolvers();
  const released = Promise.withResolvers();
  inject({
    async task(target, payload) {
      if (matches(payload)) {
        reached.resolve();
        await released.promise;
      }
      return target.invoke(payload);
    },
  });
  return { reached: reached.promise, release: released.resolve };
}

/** A signed request. A body of bytes goes as a zip, and any other as JSON. */
export async function api(method, route, body, { user = ADMINISTRATOR, headers = {} } = {}) {
  const client = new AwsClient({ ...KEY, sessionToken: user, region: REGION, service: "execute-api", retries: 0 });
  const binary = body instanceof Uint8Array;
  const response = await client.fetch(cloud.apiUrl + route, {
    method,
    headers: { "content-type": binary ? "application/zip" : "application/json", ...headers },
    body: binary || typeof body === "string" ? body : JSON.stringify(body),
  });
  assert.equal(response.headers.get("content-type"), "application/json");
  return { status: response.status, body: await response.json() };
}

/** The body of a request that must succeed. */
export async function ok(...request) {
  const { status, body } = await api(...request);
  assert.ok(status === 200 || status === 201, `${request[0]} ${request[1]}: ${status} ${JSON.stringify(body)}`);
  return body;
}

export const store = (id, files) => ok("PUT", `/studies/${id}`, zip(files));
export const start = async (study, options) => (await ok("POST", `/studies/${study}/runs`, options)).id;

export async function until(probe) {
  for (;;) {
    const found = await probe();
    if (found) return found;
    await sleep(100);
  }
}

export const executionsOf = (run) =>
  [...cloud.workflow.executions.values()].filter(({ name }) => name.startsWith(`${run}_`));

/** The run, once its executions have ended and the API says that it has. */
export async function ended(id) {
  await until(() => executionsOf(id).every(({ status }) => status !== "RUNNING"));
  return until(async () => {
    const run = await ok("GET", `/runs/${id}`);
    return run.status !== "running" && run;
  });
}

/** Stores a study and runs it to its end. */
export async function solve(id, files, options) {
  await store(id, files);
  return ended(await start(id, options));
}

/** The files behind a results route, as text by name. */
export async function download(route, options) {
  const { files } = await ok("GET", route, undefined, options);
  const texts = files.map(async ({ name, url }) => {
    const response = await fetch(url);
    assert.equal(response.status, 200);
    return [name, textOf(name, Buffer.from(await response.arrayBuffer()))];
  });
  return Object.fromEntries(await Promise.all(texts));
}

/** The published cost is within the tolerance of the optimum, and the bounds hold it between them. */
export function assertSummary({ status, total_cost, lower_bound }, optimum, tolerance = 0.001) {
  const rounding = 0.01 + 1e-7 * Math.abs(optimum);
  assert.equal(status, "converged");
  assert.ok(total_cost >= optimum - rounding, `the cost ${total_cost} is below the optimum ${optimum}`);
  assert.ok(total_cost <= optimum * (1 + 1.01 * tolerance) + rounding, `the cost ${total_cost} is not ${optimum}`);
  assert.ok(lower_bound <= optimum + rounding, `the lower bound ${lower_bound} is above the optimum ${optimum}`);
}

export async function assertOptimal(run, optimum) {
  assert.equal(run.status, "converged", JSON.stringify(run.failure));
  const summary = JSON.parse((await download(`/runs/${run.id}/results`))["summary.json"]);
  assertSummary(summary, optimum, run.options.tolerance);
  assert.equal(run.upper_bound, summary.total_cost);
  return summary;
}

export async function assertFailed(run, kind, message) {
  assert.equal(run.status, "failed");
  assert.match(run.failure.message, message);
  assert.equal(run.failure.kind, kind);
  assert.equal((await api("GET", `/runs/${run.id}/results`)).status, 409);
}

export const scratch = () => mkdtempSync(path.join(cloud.folder, "scratch-"));

export function execute(command, args, options) {
  return new Promise((resolve) =>
    execFile(command, args, options, (error, out, err) => resolve({ code: error?.code ?? 0, out, err })),
  );
}

const CLASS_DATA = path.join(cloud.folder, "commands.jsa");
let classData = [];
let saving = false;

/**
 * Runs the packaged command line against the local cloud. The first `submit` saves the classes that it has loaded, and
 * later commands start sooner from them.
 */
export async function tieline(args, { user = ADMINISTRATOR, env = {} } = {}) {
  const saves = !saving && args[0] === "submit";
  saving ||= saves;
  const flags = [...QUICK_START, "-Xlog:disable", ...(saves ? [`-XX:ArchiveClassesAtExit=${CLASS_DATA}`] : classData)];
  const result = await execute(JAVA, [...flags, "-jar", path.join(ROOT, "cli/target/tieline.jar"), ...args], {
    cwd: cloud.folder,
    env: { ...cloud.environment(user), LC_ALL: "C.UTF-8", ...env },
  });
  if (saves) classData = [`-XX:SharedArchiveFile=${CLASS_DATA}`];
  return result;
}

/** A user with the template's planner policy, who may also use these paths. */
export function addPlanner(name, ...paths) {
  const [{ properties }] = cloud.stack.resources("AWS::IAM::ManagedPolicy");
  const Resource = paths.map((route) => `${cloud.stack.output("ApiArn")}/${route}`);
  const own = { Effect: "Allow", Action: "execute-api:Invoke", Resource };
  cloud.iam.addUser(name, cloud.stack.account, [...properties.PolicyDocument.Statement, own]);
  return name;
}

export async function itemsOf(TableName) {
  const items = [];
  let ExclusiveStartKey;
  do {
    const page = await cloud.stores.dynamoDb("Scan", { TableName, ExclusiveStartKey });
    items.push(...page.Items);
    ExclusiveStartKey = page.LastEvaluatedKey;
  } while (ExclusiveStartKey);
  return items;
}

/** Collects the AWS calls that are made while some work is done. */
export async function callsDuring(work) {
  const calls = [];
  const listener = (call, request, response) => calls.push({ ...call, request, response });
  cloud.on("exchange", listener);
  try {
    await work();
  } finally {
    cloud.off("exchange", listener);
  }
  return calls;
}
