// The other suites rely on the local stack to notice what AWS would refuse. These show that it does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { AwsClient } from "aws4fetch";
import { KEY } from "../stack/credentials.js";
import { REGION } from "../stack/template.js";
import { cloud, hostedBucket, inject, lambda, suite } from "./support/harness.js";

/** Runs the workflow with a master that always gives the same answer. */
async function violationsWith(name, next) {
  inject({ task: async () => next, event: async () => {} });
  cloud.workflow.operate("StartExecution", { name, input: JSON.stringify({ run: name, exchange: 1 }) });
  assert.equal(await cloud.workflow.executions.get(name).ended, "ABORTED");
  cloud.workflow.executions.delete(name);
  return cloud.violations.splice(0)[0];
}

suite("the local stack", () => {
  test("refuses and records a call that a role's policy lacks", async () => {
    const master = new AwsClient({ ...KEY, sessionToken: lambda("Master").role, region: REGION, service: "s3" });
    assert.equal((await master.fetch(`${cloud.awsUrl}/${hostedBucket}/private/tables/x`)).status, 403);
    assert.match(cloud.violations.splice(0).join(), /MasterRole may not s3:GetObject/);
  });

  test("stops an execution whose payload passes 256 KiB", async () => {
    const next = { next: "ask", concurrency: 40, run: "x".repeat(256 * 1024), exchange: 1, areas: [] };
    assert.match(await violationsWith("large", next), /over 256 KiB/);
  });

  test("stops an execution that passes 25,000 events", async () => {
    const next = { next: "ask", concurrency: 40, run: "endless", exchange: 1, areas: [] };
    assert.match(await violationsWith("endless", next), /over 25,000 events/);
  });
});
