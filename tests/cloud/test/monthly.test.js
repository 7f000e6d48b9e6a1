import assert from "node:assert/strict";
import { before, test } from "node:test";
import { awsError } from "../stack/endpoint.js";
import {
  api,
  assertFailed,
  assertOptimal,
  cloud,
  coordinatorBucket,
  ended,
  executionsOf,
  inject,
  itemsOf,
  ok,
  store,
  suite,
  table,
} from "./support/harness.js";
import { pair, PAIR_OPTIMUM, publicPart } from "./support/studies.js";

suite("the monthly run", () => {
  before(async () => {
    for (const [id, files] of Object.entries({ first: pair(), second: pair(), broken: publicPart(pair()) })) {
      await store(id, files);
      await ok("PUT", `/studies/${id}/schedule`, { tolerance: 0.0001 });
    }
    // More studies than one page, none of them scheduled.
    const model = (await itemsOf(table("Studies"))).find(({ id }) => id.S === "first");
    for (let k = 0; k < 250; k++) {
      const Item = { ...model, id: { S: `idle-${k}` }, schedule: { NULL: true } };
      await cloud.stores.dynamoDb("PutItem", { TableName: table("Studies"), Item });
    }
  });

  test("runs each scheduled study once, though the event comes twice and one study fails", async () => {
    const fire = () => cloud.fireSchedule("2027-01-01T03:00:00Z");
    const [ids] = await Promise.all([fire(), fire()]);
    assert.deepEqual(ids.sort(), ["broken_2027-01", "first_2027-01", "second_2027-01"]);
    const [broken, ...sound] = await Promise.all(ids.map(ended));
    await assertFailed(broken, "bad-input", /Area A has no tables/);
    assert.equal(executionsOf(broken.id)[0].status, "FAILED", "the alarm counts failed executions");
    for (const run of sound) {
      await assertOptimal(run, PAIR_OPTIMUM);
      assert.equal(run.options.tolerance, 0.0001);
    }
    await fire();
    assert.deepEqual(
      ids.map((id) => executionsOf(id).length),
      [1, 1, 1],
    );
    assert.equal((await ok("GET", "/runs?study=first")).runs.length, 1);
  });

  test("takes the latest data and the last results, and leaves out a study that left", async () => {
    await store("first", pair({ costOfB: 80 }));
    await ok("DELETE", "/studies/broken/schedule");
    await ok("DELETE", "/studies/second/schedule");
    assert.deepEqual(await cloud.fireSchedule("2027-02-01T03:00:00Z"), ["first_2027-02"]);
    const run = await ended("first_2027-02");
    await assertOptimal(run, 20 * (160 * 10 + 40 * 80));
    assert.deepEqual(run.warm_start, ["first_2027-01"]);
  });

  test("starts cold, with a warning, where the last results are too long to read", async () => {
    const body = Buffer.from("stage,area,price_per_mwh\n" + "t1,A,10\n".repeat(500_001));
    await cloud.stores.s3("PUT", coordinatorBucket, "results/first_2027-02/prices.csv", { body });
    await cloud.fireSchedule("2027-03-01T03:00:00Z");
    const { warnings } = await assertOptimal(await ended("first_2027-03"), 20 * (160 * 10 + 40 * 80));
    assert.match(warnings.join(), /first_2027-02 cannot be read.*500,000 rows/);
  });

  test("goes on past a study that cannot be started, and starts it when the event is retried", async () => {
    await ok("PUT", "/studies/second/schedule");
    const order = (await itemsOf(table("Studies"))).map(({ id }) => id.S).filter((id) => /^(first|second)$/.test(id));
    const [missed, other] = order.map((study) => `${study}_2027-04`);
    inject({
      aws: (call, send) =>
        call.resource.includes(`/tables/${order[0]}/`) && call.principal.includes("Monthly")
          ? awsError(call, 500, "InternalError")
          : send(),
    });
    await assert.rejects(cloud.fireSchedule("2027-04-01T03:00:00Z"), new RegExp(missed));
    assert.equal((await ended(other)).status, "converged");
    assert.equal((await api("GET", `/runs/${missed}`)).status, 404);

    inject({});
    await cloud.fireSchedule("2027-04-01T03:00:00Z");
    assert.equal((await ended(missed)).status, "converged");
  });

  test("lists every study once, page by page", async () => {
    const listed = [];
    for (let page = ""; page !== null;) {
      const { studies, next } = await ok("GET", `/studies?limit=100${page && `&page=${page}`}`);
      listed.push(...studies.map(({ id }) => id));
      page = next;
    }
    assert.deepEqual(listed.sort(), (await itemsOf(table("Studies"))).map(({ id }) => id.S).sort());
  });
});
