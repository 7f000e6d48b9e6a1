import assert from "node:assert/strict";
import { before, test } from "node:test";
import { awsError } from "../stack/endpoint.js";
import {
  api,
  assertFailed,
  assertOptimal,
  cloud,
  coordinatorBucket,
  download,
  ended,
  executionsOf,
  hostedBucket,
  inject,
  itemsOf,
  lambda,
  ok,
  start,
  store,
  suite,
  table,
  until,
} from "./support/harness.js";
import { CENTRAL_AMERICA, CENTRAL_AMERICA_OPTIMUM, pair, PAIR_OPTIMUM, zip } from "./support/studies.js";

const never = () => new Promise(() => {});
const inWorkflow = ({ principal }) => [lambda("Master").role, lambda("Area").role].includes(principal);

/** The run ends at the optimum, with each round counted once. */
async function assertUnharmed(id) {
  const run = await ended(id);
  const { rounds } = await assertOptimal(run, CENTRAL_AMERICA_OPTIMUM);
  assert.deepEqual(
    run.convergence.map(({ round }) => round),
    Array.from({ length: rounds }, (_, k) => k + 1),
  );
  return run;
}

/** As stored, since asking the API would itself mend the run. */
const storedStatus = async (id) => (await itemsOf(table("Runs"))).find((item) => item.id.S === id).progress.M.status.S;

suite("faults", () => {
  before(async () => {
    await store("faults", CENTRAL_AMERICA);
    await store("small", pair());
  });

  test("functions are killed in mid-round", async () => {
    const pending = [
      ["Area", ({ action, resource }) => action === "s3:PutObject" && /outbox\/.*0002-/.test(resource)],
      // Between its vertices and its state, and then between its state and the next signals.
      ["Master", ({ action }, body) => action === "dynamodb:PutItem" && body.includes("state/0000000002")],
      ["Master", ({ action, resource }) => action === "s3:PutObject" && /inbox\/.*0003-/.test(resource)],
    ];
    inject({
      aws(call, send, { body }) {
        const due = pending.findIndex(([, matches]) => matches(call, body));
        if (due < 0) return send();
        lambda(pending.splice(due, 1)[0][0]).kill();
        return awsError(call, 500, "InternalError");
      },
    });
    await assertUnharmed(await start("faults"));
    assert.deepEqual(pending, []);
  });

  test("every step is delivered twice at once", async () => {
    inject({
      task: async (target, payload) => (await Promise.all([target.invoke(payload), target.invoke(payload)]))[1],
    });
    await assertUnharmed(await start("faults"));
  });

  test("late duplicates land in later rounds, and after the end", async () => {
    const delivered = [];
    const replay = async (before) => {
      for (const [target, payload] of delivered.filter(([, { exchange }]) => exchange < before))
        await target.invoke(payload);
    };
    const seen = [];
    inject({
      async task(target, payload) {
        if (payload.action) {
          const { round } = await ok("GET", `/runs/${payload.run}`);
          await replay(payload.exchange);
          seen.push((await ok("GET", `/runs/${payload.run}`)).round - round);
        }
        delivered.push([target, payload]);
        return target.invoke(payload);
      },
    });
    const run = await assertUnharmed(await start("faults"));
    assert.ok(seen.length > 3 && seen.every((moved) => moved === 0), `the round moved by ${seen}`);

    const results = () =>
      Promise.all([ended(run.id), download(`/runs/${run.id}/results`), download(`/areas/GU/runs/${run.id}/results`)]);
    const published = await results();
    await replay(Infinity);
    assert.deepEqual(await results(), published);
  });

  test("every call finds a cold function", async () => {
    const [master, area] = [lambda("Master"), lambda("Area")];
    const warmCalls = () => master.invocations + area.invocations - master.coldStarts - area.coldStarts;
    const before = warmCalls();
    inject({
      task(target, payload) {
        target.cool();
        return target.invoke(payload);
      },
    });
    const run = await ended(await start("small", { method: "multi-column" }));
    await assertOptimal(run, PAIR_OPTIMUM);
    assert.ok(run.round >= 2);
    assert.equal(warmCalls(), before);
  });

  test("the stores throttle, fail, and fail after they have written", async () => {
    const kinds = new Set();
    let calls = 0;
    let outage = 6; // more than the SDK retries, so that the workflow must
    inject({
      async aws(call, send) {
        const s3 = call.action.startsWith("s3:");
        if (/outbox\/.*0002-GU/.test(call.resource) && outage-- > 0) return awsError(call, 500, "InternalError");
        if (!inWorkflow(call) || ++calls % 5 > 0) return send();
        const kind = ["throttled", "failed", "lost"][(calls / 5) % 3];
        kinds.add(`${s3} ${kind}`);
        if (kind === "lost") await send();
        if (kind !== "throttled") return awsError(call, 500, s3 ? "InternalError" : "InternalServerError");
        return s3 ? awsError(call, 503, "SlowDown") : awsError(call, 400, "ThrottlingException");
      },
    });
    const id = await start("faults");
    await assertUnharmed(id);
    assert.ok(kinds.size >= 5 && outage < 0, [...kinds].join());
  });

  test("a store that stays down fails the run with a cause", async () => {
    inject({
      aws: (call, send) => (call.resource.includes("/inbox/") ? awsError(call, 500, "InternalError") : send()),
    });
    await assertFailed(await ended(await start("small")), "fault", /coordinator failed.*S3Exception/);
  });

  test("a store that is down gives the API's caller a 503", async () => {
    inject({ aws: (call) => awsError(call, 400, "ResourceNotFoundException") });
    const { status, body } = await api("GET", "/studies/small");
    assert.deepEqual([status, body.error], [503, "unavailable"]);
  });

  test("tables that a broken upload or deletion leaves behind are retired by a later one", async () => {
    const parts = async () => [
      ...(await cloud.stores.keys(coordinatorBucket, "tables/stray/")),
      ...(await cloud.stores.keys(hostedBucket, "private/tables/stray/")),
    ];
    const breakOff = async (action, ...request) => {
      inject({ aws: (call, send) => (call.action === action ? awsError(call, 400, "Refused") : send()) });
      assert.equal((await api(...request)).status, 503);
      inject({});
    };
    const longAfter = () =>
      inject({
        async aws({ action }, send) {
          const response = await send();
          if (action !== "s3:ListBucket") return response;
          return { ...response, body: String(response.body).replace(/(?<=<LastModified>)\d{4}/g, "2000") };
        },
      });

    await store("stray", pair());
    await breakOff("dynamodb:PutItem", "PUT", "/studies/stray", zip(pair()));
    await store("stray", pair());
    assert.equal((await parts()).length, 6, "young parts may belong to an upload under way");
    longAfter();
    await store("stray", pair());
    assert.equal((await parts()).length, 3);

    await breakOff("s3:DeleteObject", "DELETE", "/studies/stray");
    longAfter();
    assert.equal((await api("DELETE", "/studies/stray")).status, 404);
    assert.deepEqual(await parts(), []);
  });

  test("an execution times out, and the watchdog fails its run", async () => {
    cloud.workflow.definition.TimeoutSeconds = 1;
    inject({ task: never });
    const id = await start("small");
    await until(async () => (await storedStatus(id)) !== "running");
    await assertFailed(await ended(id), "fault", /timed out/);
  });

  test("the master cannot even record its failure, and the watchdog's event is lost", async () => {
    inject({ task: () => Promise.reject(new Error("no capacity")), event: async () => {} });
    const id = await start("small");
    assert.equal(await executionsOf(id)[0].ended, "FAILED");
    assert.equal(await storedStatus(id), "running");
    await assertFailed(await ended(id), "fault", /execution ended before the run did/);
  });

  test("a launch breaks off before its execution starts", async () => {
    await store("unstarted", pair());
    inject({
      aws: (call, send) =>
        call.action === "states:StartExecution" ? awsError(call, 400, "ExecutionLimitExceeded") : send(),
    });
    assert.equal((await api("POST", "/studies/unstarted/runs")).status, 503);
    inject({});
    const [{ id }] = (await ok("GET", "/runs?study=unstarted")).runs;
    await assertOptimal(await ended(id), PAIR_OPTIMUM);
  });
});
