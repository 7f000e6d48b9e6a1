// Fills the first release's local cloud, and stores all that it holds. It runs from that release's tests/cloud/test.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { cloud, ended, inject, itemsOf, ok, solve, start, store, until } from "./support/harness.js";
import { CENTRAL_AMERICA, INFEASIBLE } from "./support/studies.js";

/** Starts a run, and stops it for good at the first deliveries that match. */
async function interrupt(options, count, matches) {
  const deliveries = [];
  inject({
    task(target, payload) {
      if (!matches(payload)) return target.invoke(payload);
      deliveries.push({ target: target.id, payload });
      return new Promise(() => {});
    },
  });
  const run = await start("first-release", options);
  await until(() => deliveries.length === count);
  return { run, deliveries };
}

test("record", async () => {
  const finished = await solve("first-release", CENTRAL_AMERICA);
  await ok("PUT", "/studies/first-release/schedule", { tolerance: 0.0001 });
  const failed = await solve("first-release-infeasible", INFEASIBLE);
  const cancelled = await interrupt({}, 1, ({ action }) => action === "coordinate");
  await ok("POST", `/runs/${cancelled.run}/cancel`);
  await ended(cancelled.run);
  const interrupted = {
    "before its first signals": await interrupt(
      { warm_start: [{ run: finished.id }] },
      1,
      ({ action }) => action === "open",
    ),
    "with requests in the inboxes": await interrupt({}, 3, ({ area, exchange }) => area && exchange === 2),
    "with replies in the outboxes": await interrupt(
      {},
      1,
      (call) => call.action === "coordinate" && call.exchange === 3,
    ),
    "before it published": await interrupt({}, 1, ({ action }) => action === "publish"),
  };
  // The interrupted runs now need tables that are retired.
  await store("first-release", CENTRAL_AMERICA);

  const views = {};
  const routes = ["/studies/first-release", ...[finished.id, failed.id, cancelled.run].map((id) => `/runs/${id}`)];
  for (const route of routes) views[route] = await ok("GET", route);
  const items = {};
  for (const { id, ref } of cloud.stack.resources("AWS::DynamoDB::Table")) items[id] = await itemsOf(ref);
  const objects = {};
  for (const { ref } of cloud.stack.resources("AWS::S3::Bucket")) {
    objects[ref] = {};
    // Nothing reads a report back, and each is larger than all the rest.
    for (const key of (await cloud.stores.keys(ref)).filter((name) => !name.endsWith("report.html")))
      objects[ref][key] = (await cloud.stores.s3("GET", ref, key)).toString("base64");
  }
  const recorded = { finished: finished.id, interrupted, views, items, objects };
  writeFileSync(path.join(process.env.FIXTURES, "cloud.json.gz"), gzipSync(JSON.stringify(recorded), { level: 9 }));
  writeFileSync(
    path.join(process.env.FIXTURES, "routes.txt"),
    cloud.routes
      .map(({ key }) => `${key}\n`)
      .sort()
      .join(""),
  );
});
