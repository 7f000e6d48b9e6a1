import assert from "node:assert/strict";
import { before, test } from "node:test";
import { decode, encode } from "cborg";
import { statesOf } from "../stack/execution.js";
import { namedError } from "../stack/workflow.js";
import {
  assertFailed,
  cloud,
  download,
  ended,
  hostedBucket,
  inject,
  solve,
  start,
  store,
  suite,
} from "./support/harness.js";
import { CENTRAL_AMERICA, INFEASIBLE, paddedPair, pair } from "./support/studies.js";

/** Lets HO answer, and then puts something else in its outbox. A reply is a version byte and CBOR. */
function forge(change) {
  inject({
    async task(target, payload) {
      const result = await target.invoke(payload);
      if (payload.area === "HO") {
        const key = `outbox/${payload.run}/${String(payload.exchange).padStart(4, "0")}-HO.cbor`;
        const bytes = await cloud.stores.s3("GET", hostedBucket, key);
        const reply = decode(bytes.subarray(1));
        const body = change(reply, payload.exchange) ?? Buffer.concat([bytes.subarray(0, 1), encode(reply)]);
        await cloud.stores.s3("PUT", hostedBucket, key, { body });
      }
      return result;
    },
  });
}

const last = ({ answers }) => answers.at(-1) ?? { imports: [] };

// prettier-ignore
const FORGERIES = [
  ["NaN", (reply) => void (last(reply).cost = NaN), /Area HO .* not finite/],
  ["out of bounds", (reply) => void (last(reply).imports[0] = 1e7), /Area HO .* outside the limits/],
  ["for too few periods", (reply) => void last(reply).imports.pop(), /Area HO .* one import for each period/],
  ["too few signals", (reply) => void reply.answers.pop(), /Area HO .* one answer to each signal/],
  ["null", (reply) => void (reply.answers[0] = null), /Area HO .* one answer to each signal/],
  ["with noise", () => Buffer.from("noise"), /Area HO .* damaged/],
  ["at enormous length", (reply) => void (last(reply).imports = Array(1e5).fill(0.1)), /Area HO .* too long/],
  ["with costs that cross the bounds", (reply, exchange) => reply.answers.forEach((answer) => (answer.cost -= exchange > 1 ? 1e7 : 0)), /area HO contradict/],
  ["a final cost of NaN", (reply) => void (reply.grossCost &&= NaN), /Area HO .* final cost/],
  ["a final cost below what it proved", (reply) => void (reply.grossCost &&= reply.grossCost - 20_000), /^Area HO .* final cost that contradicts/],
  ["a final cost above what it offered", (reply) => void (reply.grossCost &&= reply.grossCost + 20_000), /^Area HO .* final cost that contradicts/],
];

suite("an area that", () => {
  before(async () => {
    await store("forged", CENTRAL_AMERICA);
    await store("silent", pair());
  });

  for (const [what, change, cause] of FORGERIES) {
    test(`answers ${what} fails the run`, async () => {
      forge(change);
      await assertFailed(await ended(await start("forged")), "fault", cause);
    });
  }

  test("never answers fails the run", async () => {
    new Map(statesOf(cloud.workflow.definition)).get("Answer").TimeoutSeconds = 1;
    inject({ task: (target, payload) => (payload.area === "A" ? new Promise(() => {}) : target.invoke(payload)) });
    await assertFailed(await ended(await start("silent")), "fault", /Area A did not answer \(States.Timeout\)/);
  });

  test("says that it answered, and did not, fails the run", async () => {
    inject({ task: async (target, payload) => (payload.area === "B" ? "sent" : target.invoke(payload)) });
    await assertFailed(await ended(await start("silent")), "fault", /Area B did not answer \(its outbox is empty/);
  });

  test("fails with words of its own does not get them into the run", async () => {
    const fail = () => Promise.reject(namedError("<b>Call me</b>", "anything"));
    inject({ task: (target, payload) => (payload.area === "B" ? fail() : target.invoke(payload)) });
    await assertFailed(await ended(await start("silent")), "fault", /^Area B did not answer \(unknown error\)\.$/);
  });

  test("cannot fit into its function fails the run at once, and alone learns its size", async () => {
    const plants = Array.from({ length: 6000 }, (_, k) => `P${k},10,50\n`).join("");
    let calls = 0;
    inject({
      task(target, payload) {
        if (payload.area === "B") calls++;
        return target.invoke(payload);
      },
    });
    const run = await solve("large", {
      ...paddedPair(1000),
      "areas/B/thermal.csv": `name,max_mw,cost_per_mwh\n${plants}`,
    });
    await assertFailed(run, "fault", /^Area B could not solve its problem\.$/);
    assert.equal(calls, 1);
    const { "problems.txt": problems } = await download(`/areas/B/runs/${run.id}/results`);
    assert.match(problems, /about 9\.2 GB of memory, and cannot fit.*\n.*MemorySize/);
  });

  test("is infeasible is named, and finds the limit in its own results", async () => {
    const run = await solve("infeasible", INFEASIBLE);
    await assertFailed(run, "infeasible", /^Area B is infeasible[^\d]*$/);
    assert.equal(run.failure.area, "B");
    assert.match((await download(`/areas/B/runs/${run.id}/results`))["problems.txt"], /Dry Lake.*final_hm3.*4,?000/);
  });
});
