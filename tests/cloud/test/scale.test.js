import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertOptimal,
  callsDuring,
  cloud,
  coordinatorBucket,
  executionsOf,
  inject,
  itemsOf,
  ok,
  solve,
  suite,
  table,
} from "./support/harness.js";
import { market, paddedPair, PAIR_OPTIMUM } from "./support/studies.js";

/** The AWS calls of a run. A warm master has the earlier vertices at hand, so it is made to read them in round 4. */
function solveAndReadBack(id, periods) {
  inject({
    task(target, payload) {
      if (payload.action === "coordinate" && payload.exchange === 4) target.cool();
      return target.invoke(payload);
    },
  });
  return callsDuring(async () =>
    assertOptimal(await solve(id, paddedPair(periods), { method: "multi-column" }), PAIR_OPTIMUM),
  );
}

suite("scale", () => {
  test("50 areas", async () => {
    const { files, optimum } = market(50, 4);
    const run = await solve("fifty", files);
    assert.equal((await assertOptimal(run, optimum)).areas.length, 51);
    assert.ok(executionsOf(run.id)[0].events > 2 * 7 * 50);
  });

  test("a vertex over 400 KB goes to S3, and comes back", async () => {
    // One vertex holds an import and a price for each period, at 9 bytes each.
    const calls = await solveAndReadBack("hourly", 24_000);
    const read = calls.filter(({ action, resource }) => action === "s3:GetObject" && resource.includes("/vertices/"));
    assert.ok(read.length > 0 && read.every(({ response }) => response.body.length > 400 * 1024));
    assert.ok(read.every(({ resource }) => resource.includes(`${coordinatorBucket}/work/`)));
  });

  test("more than a page of vertices", async () => {
    const calls = await solveAndReadBack("paged", 10_000);
    const pages = calls.filter(
      ({ action, request }) => action === "dynamodb:Query" && request.body.includes("vertices/"),
    );
    assert.ok(pages.some(({ response }) => response.body.includes("LastEvaluatedKey")));
  });

  test("more than a page of runs", async () => {
    const [model] = (await itemsOf(table("Runs"))).filter(({ progress }) => progress.M.status.S === "converged");
    const ids = Array.from({ length: 230 }, (_, k) => `many_${k}`);
    for (const [k, id] of ids.entries()) {
      const created = new Date(Date.UTC(2020, 0, 1 + k)).toISOString();
      const Item = {
        ...model,
        id: { S: id },
        study: { S: "many" },
        created: { S: created },
        position: { S: created + id },
      };
      await cloud.stores.dynamoDb("PutItem", { TableName: table("Runs"), Item });
    }
    async function list(query) {
      const listed = [];
      for (let page = ""; page !== null;) {
        const { runs, next } = await ok("GET", `/runs?${query}${page && `&page=${encodeURIComponent(page)}`}`);
        listed.push(...runs.map(({ id }) => id));
        page = next;
      }
      return listed;
    }
    ids.reverse();
    assert.deepEqual(await list("study=many"), ids);
    assert.deepEqual((await list("limit=200")).slice(-ids.length), ids);
  });
});
