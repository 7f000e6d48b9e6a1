import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import validateDefinition from "asl-validator";
import { parse } from "yaml";
import { ROOT } from "../stack/cloud.js";
import { Stack } from "../stack/template.js";
import { cloud, execute, suite } from "./support/harness.js";

suite("the templates", () => {
  test("pass cfn-lint", async (context) => {
    const { code, out, err } = await execute("cfn-lint", ["template.yaml", "infrastructure/area.yaml"], { cwd: ROOT });
    if (code === "ENOENT") return context.skip("CFN-LINT IS NOT ON THE PATH, so the templates were not linted");
    assert.equal(code, 0, out + err);
  });

  test("have a state machine that passes asl-validator", () => {
    const { isValid, errorsText } = validateDefinition(cloud.workflow.definition, { checkArn: true, checkPaths: true });
    assert.ok(isValid, errorsText());
  });

  test("give each function a zip under 50 MB, a role of its own and logs that expire", () => {
    assert.equal(new Set(cloud.functions.map(({ role }) => role)).size, 5);
    const groups = cloud.stack.resources("AWS::Logs::LogGroup");
    for (const { zip, properties } of cloud.functions) {
      assert.ok(statSync(zip).size < 50e6, `${zip} has ${statSync(zip).size} bytes`);
      assert.ok(groups.find(({ ref }) => ref === properties.LoggingConfig.LogGroup).properties.RetentionInDays > 0);
    }
  });

  test("name nothing that a second stack in the same account would name too", () => {
    const second = new Stack(path.join(ROOT, "template.yaml"), { name: "second", account: cloud.stack.account });
    const types = new Set(Object.values(second.template.Resources).map(({ Type }) => Type));
    const names = (stack) =>
      [...types]
        .flatMap((type) => stack.resources(type))
        .flatMap(({ properties = {} }) =>
          [
            "Name",
            "AlarmName",
            "BucketName",
            "FunctionName",
            "LogGroupName",
            "ManagedPolicyName",
            "TableName",
            "TopicName",
          ].flatMap((key) => properties[key] ?? []),
        );
    const taken = names(cloud.stack);
    assert.ok(taken.length > 0);
    assert.deepEqual(
      names(second).filter((name) => taken.includes(name)),
      [],
    );

    const events = cloud.functions.flatMap(({ properties }) => Object.values(properties.Events ?? {}));
    const schedules = events.filter(({ Type }) => Type === "ScheduleV2");
    assert.deepEqual(
      schedules.map(({ Properties }) => Properties.OmitName),
      [true],
    );
  });

  test("keep the API's access log under /aws/vendedlogs/", () => {
    const [{ properties: api }] = cloud.stack.resources("AWS::Serverless::HttpApi");
    const group = cloud.stack
      .resources("AWS::Logs::LogGroup")
      .find(({ arn }) => arn === api.AccessLogSettings.DestinationArn);
    assert.match(group.properties.LogGroupName, /^\/aws\/vendedlogs\//);
  });

  test("have the routes of the OpenAPI file, each behind IAM", () => {
    const { paths } = parse(readFileSync(path.join(ROOT, "infrastructure/openapi.yaml"), "utf8"));
    const described = Object.entries(paths).flatMap(([route, methods]) =>
      Object.keys(methods)
        .filter((method) => method !== "parameters")
        .map((method) => `${method.toUpperCase()} ${route}`),
    );
    assert.deepEqual(cloud.routes.map(({ key }) => key).sort(), described.sort());
    assert.deepEqual(new Set(cloud.routes.map(({ authorizer }) => authorizer)), new Set(["AWS_IAM"]));
  });

  test("keep users' data private, encrypted, on TLS, and past the stack's deletion", () => {
    const policies = cloud.stack.resources("AWS::S3::BucketPolicy").map(({ properties }) => properties);
    const buckets = cloud.stack.resources("AWS::S3::Bucket");
    for (const { ref, arn, properties } of buckets) {
      assert.deepEqual(Object.values(properties.PublicAccessBlockConfiguration), [true, true, true, true]);
      assert.ok(properties.BucketEncryption.ServerSideEncryptionConfiguration.length > 0);
      assert.deepEqual(policies.find(({ Bucket }) => Bucket === ref).PolicyDocument.Statement[0], {
        Effect: "Deny",
        Principal: "*",
        Action: "s3:*",
        Resource: [arn, `${arn}/*`],
        Condition: { Bool: { "aws:SecureTransport": "false" } },
      });
    }
    const deleted = [...buckets, ...cloud.stack.resources("AWS::DynamoDB::Table")].filter(
      ({ id, stack }) => !stack.template.Resources[id].DeletionPolicy.startsWith("Retain"),
    );
    assert.deepEqual(
      deleted.map(({ id }) => id),
      ["Work"],
    );
  });
});
