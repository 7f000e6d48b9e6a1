import assert from "node:assert/strict";
import { before, test } from "node:test";
import {
  api,
  assertOptimal,
  cloud,
  ended,
  itemsOf,
  ok,
  start,
  store,
  suite,
  table,
  tieline,
} from "./support/harness.js";
import { pair, PAIR_OPTIMUM } from "./support/studies.js";

/** Changes a run as it is stored. */
async function rewrite(id, change) {
  const Item = (await itemsOf(table("Runs"))).find((item) => item.id.S === id);
  change(Item);
  await cloud.stores.dynamoDb("PutItem", { TableName: table("Runs"), Item });
}

suite("the price tolerance", () => {
  before(() => store("priced", pair()));

  test("goes from submit to the run, which says whether its prices settled", async () => {
    const { out } = await tieline(["submit", "--study", "priced", "--price-tolerance", "2%"]);
    const run = await ended(out.trim());
    const summary = await assertOptimal(run, PAIR_OPTIMUM);
    assert.equal(run.options.price_tolerance, 0.02);
    assert.equal(run.prices_settled, summary.prices_settled);

    await rewrite(run.id, ({ progress }) => (progress.M.prices_settled = { BOOL: true }));
    assert.match((await tieline(["status", run.id])).out, /Prices settled\n.* converged .* yes\n$/);
    assert.equal(JSON.parse((await tieline(["status", run.id, "--json"])).out).prices_settled, true);
  });

  test("goes from schedule to the monthly run, and can be off", async (context) => {
    context.after(() => ok("DELETE", "/studies/priced/schedule"));
    assert.equal((await tieline(["schedule", "priced", "--price-tolerance", "off"])).code, 0);
    assert.equal((await ok("GET", "/studies/priced")).schedule.price_tolerance, "off");
    await Promise.all((await cloud.fireSchedule("2026-06-01T03:00:00Z")).map(ended));
    const run = await ended("priced_2026-06");
    assert.deepEqual([run.status, run.options.price_tolerance, run.prices_settled], ["converged", "off", false]);
  });

  test("is stored only where it was chosen, and a run stored without either field opens", async () => {
    const id = await start("priced", { tolerance: 0.2 });
    await ended(id);
    await rewrite(id, ({ options, progress }) => {
      assert.deepEqual(Object.keys(options.M).sort(), ["max_rounds", "method", "time_limit", "tolerance"]);
      delete progress.M.prices_settled;
    });
    const run = await ok("GET", `/runs/${id}`);
    assert.deepEqual([run.status, run.options.price_tolerance, run.prices_settled], ["converged", undefined, null]);
    assert.match((await tieline(["status", id])).out, / converged .* -\n$/);
  });

  test("tells two requests with one Idempotency-Key apart", async () => {
    const post = (options) => api("POST", "/studies/priced/runs", options, { headers: { "Idempotency-Key": "k" } });
    await ended((await post({ price_tolerance: "off" })).body.id);
    assert.equal((await post({ price_tolerance: "off" })).status, 200);
    assert.equal((await post({})).status, 409);
  });

  test("is 0 where it is too small for DynamoDB", async (context) => {
    context.after(() => ok("DELETE", "/studies/priced/schedule"));
    await ok("PUT", "/studies/priced/schedule", { price_tolerance: 1e-300 });
    assert.equal((await ok("GET", "/studies/priced")).schedule.price_tolerance, 0);
  });

  test("is refused unless it is a share or off", async () => {
    for (const price_tolerance of ["1%", "0.01", "on", false, [0.01], -0.01, 1]) {
      const { status, body } = await api("POST", "/studies/priced/runs", { price_tolerance });
      assert.equal(status, 400);
      assert.match(body.message, /price_tolerance must be a number or "off"|price tolerance must be at least 0/);
    }
  });
});
