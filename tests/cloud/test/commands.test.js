import assert from "node:assert/strict";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT } from "../stack/cloud.js";
import { awsError } from "../stack/endpoint.js";
import {
  addPlanner,
  assertOptimal,
  assertSummary,
  cloud,
  ended,
  execute,
  hold,
  hostedBucket,
  inject,
  lambda,
  ok,
  scratch,
  solve,
  start,
  store,
  suite,
  tieline,
} from "./support/harness.js";
import {
  areaPart,
  CENTRAL_AMERICA,
  CENTRAL_AMERICA_OPTIMUM,
  INFEASIBLE,
  market,
  pair,
  PAIR_OPTIMUM,
  publicPart,
  readFolder,
  writeFolder,
} from "./support/studies.js";

const EXAMPLE = path.join(ROOT, "examples/central-america");
const folder = (files) => writeFolder(path.join(scratch(), "Base Case"), files);
const target = () => path.join(scratch(), "results");

async function succeeds(args, options) {
  const result = await tieline(args, options);
  assert.equal(result.code, 0, result.err);
  return result;
}

suite("the command line", () => {
  test("tests/local-cloud ./tieline submit gives the optimum, in the files and columns of solve", async () => {
    const [remote, local] = [target(), target()];
    const command = ["./tieline", "submit", "examples/central-america", "--wait", "--out", remote];
    const { code, out, err } = await execute("tests/local-cloud", command, { cwd: ROOT });
    assert.equal(code, 0, err);
    assert.match(err, /^round 1 {2}lower/m);
    assert.doesNotMatch(err, /refused/);
    assert.match(out, /^GU( +-?[\d,.]+){9,}$/m);
    const results = readFolder(remote);
    assertSummary(JSON.parse(results["summary.json"]), CENTRAL_AMERICA_OPTIMUM);

    await succeeds(["solve", EXAMPLE, "--out", local]);
    const headers = (files) =>
      Object.entries(files)
        .map(([name, text]) => [name, text.split("\n")[0]])
        .sort();
    assert.deepEqual(headers(results), headers(readFolder(local)));
  });

  test("tests/local-cloud exits with its command's code", async () => {
    const script = 'case "$TIELINE_API" in http://127.0.0.1:*) exit 7 ;; esac';
    assert.equal((await execute("tests/local-cloud", ["sh", "-c", script], { cwd: ROOT })).code, 7);
  });

  test("submit, status and download, for a caller who may read one area", async () => {
    const user = addPlanner("operator-of-gu", "GET/areas/GU/*");
    const id = (await succeeds(["submit", folder(CENTRAL_AMERICA)], { user })).out.trim();
    assert.match(id, /^base-case-\w{8}_\w{12}$/);

    const out = target();
    const { out: table, err } = await succeeds(["download", id, "--out", out], { user });
    assert.match(err, /^warning: The results of ES, HO were not downloaded: your AWS credentials may not read them/m);
    assert.doesNotMatch(/^GU .*/m.exec(table)[0], / - /);
    assert.match(/^HO .*/m.exec(table)[0], / - /);
    assert.ok(existsSync(path.join(out, "areas/GU/dispatch.csv")) && !existsSync(path.join(out, "areas/HO")));
    assert.match((await succeeds(["status"], { user })).out, new RegExp(`^${id} .* converged `, "m"));
  });

  test("--out NAME.xlsx gives the public workbook alone, and replaces only one that is unchanged", async () => {
    const [out, book] = [target(), path.join(scratch(), "plan.xlsx")];
    const study = folder(pair({ a: "=A1" }));
    const { out: table, err } = await succeeds(["submit", study, "--out", book]);
    assert.match(table, /^=A1( +-?[\d,.]+){9,}$/m);
    const [, id] = /^Run (\S+) has started/m.exec(err);

    await succeeds(["download", id, "--out", book]);
    await succeeds(["download", id, "--out", out]);
    assert.deepEqual(readFileSync(book), readFileSync(path.join(out, "results.xlsx")));
    assert.match(readFolder(out)["areas/=A1/results.xlsx"], />=A1<[^]*>coal</);

    appendFileSync(book, "edited");
    const refused = await tieline(["download", id, "--out", book]);
    assert.equal(refused.code, 2);
    assert.match(refused.err, /changed since/);
  });

  test("names that mean something in a URL or a key stay names, here in a run in Spanish", async () => {
    const [a, b] = ["São Tomé + 100% #1 & =2", "outbox"];
    const out = target();
    const study = { ...pair({ a, b }), "study.csv": 'setting,value\nname,"A ""quoted"" \\ name"\n' };
    const earlier = folder({ "prices.csv": "stage,area,price_per_mwh\n1,Elsewhere,5\n" });
    const options = ["--study", "names", "--out", out, "--json", "--quiet", "--lang", "es", "--warm-start", earlier];
    const run = await succeeds(["submit", folder(study), ...options]);
    const summary = JSON.parse(run.out);
    assert.match(run.err, /^advertencia: El arranque en caliente Base Case no tiene precio/m);
    assert.match(summary.warnings.join(), /The warm start Base Case has no price/);
    assertSummary(summary, PAIR_OPTIMUM);
    assert.equal((await ok("GET", "/studies/names")).name, 'A "quoted" \\ name');
    const results = readFolder(out);
    assert.match(results[`areas/${a}/dispatch.csv`], /coal/);
    assert.match(results[`areas/${b}/dispatch.csv`], /oil/);
    for (const report of ["report.html", `areas/${a}/report.html`]) assert.match(results[report], /<html lang="es/);
  });

  test("an operator whose area has ?, # and % in its name sends its tables and gets its results, and no other's", async () => {
    // The second name is how a path holds the first.
    const [a, b] = ["Why? #1 at 100%25", "Why~x3F ~x231 at 100~x2525"];
    const study = folder(pair({ a, b }));
    const user = addPlanner("operator-of-why", `PUT/areas/${b}/studies/why`, `GET/areas/${b}/runs/why_*`);
    await succeeds(["upload", study, "--study", "why", "--public"]);
    await succeeds(["upload", study, "--study", "why", "--area", a], { user });
    assert.equal((await tieline(["upload", study, "--study", "why", "--area", b], { user })).code, 2);
    await succeeds(["upload", study, "--study", "why", "--area", b]);

    const out = target();
    const { err } = await succeeds(["submit", "--study", "why", "--out", out], { user });
    assert.ok(err.includes(`The results of ${b} were not downloaded`), err);
    const results = readFolder(out);
    assert.match(results[`areas/${a}/dispatch.csv`], /coal/);
    assert.equal(results[`areas/${b}/dispatch.csv`], undefined);
  });

  test("an id with a ? in it does not reach another route", async () => {
    await store("spared", pair());
    const { code, err } = await tieline(["schedule", "spared?", "--off"]);
    assert.deepEqual([code, err], [2, "error: There is no study spared?.\n"]);
    assert.equal((await ok("GET", "/studies/spared")).id, "spared");
  });

  test("download says whose results are gone, and expects none of a transit area", async () => {
    const { id } = await solve("gone", market(2, 1).files);
    for (const key of await cloud.stores.keys(hostedBucket, `private/results/${id}/A1/`))
      await cloud.stores.s3("DELETE", hostedBucket, key);
    const { err } = await succeeds(["download", id, "--out", target()]);
    assert.deepEqual(err.match(/The results of .*/g), [
      "The results of A1 were not downloaded: the API does not have them.",
    ]);
  });

  test("a run that stops at a limit exits 4 with its best plan, which can warm-start the next", async () => {
    const out = target();
    const options = ["--method", "multi-column", "--max-rounds", "3", "--out", out, "--study", "limited"];
    assert.equal((await tieline(["submit", EXAMPLE, ...options])).code, 4);
    const first = JSON.parse(readFolder(out)["summary.json"]);
    assert.deepEqual([first.status, first.method, first.rounds], ["round-limit", "multi-column", 3]);

    const [{ id }] = (await ok("GET", "/runs?study=limited")).runs;
    assert.equal((await tieline(["submit", ...options, "--warm-start", out, "--from-run", id])).code, 4);
    assert.equal(JSON.parse(readFolder(out)["summary.json"]).answers_per_area, first.answers_per_area + 2);
  });

  test("an infeasible area exits 3, and only its operator is told why, in the run's language", async () => {
    const out = target();
    const operator = await tieline(["submit", folder(INFEASIBLE), "--out", out, "--lang", "pt"]);
    assert.equal(operator.code, 3, operator.err);
    assert.match(operator.err, /A área B é inviável[^]*área B, Dry Lake/);

    const [, id] = /A execução (\S+) começou/.exec(operator.err);
    const planner = await tieline(["download", id, "--out", out], { user: addPlanner("planner") });
    assert.equal(planner.code, 3);
    assert.match(planner.err, /Area B is infeasible/);
    assert.doesNotMatch(planner.err, /Dry Lake/);
    assert.ok(!existsSync(out));
  });

  test("upload sends a study part by part, and schedule puts it on the monthly run", async () => {
    const whole = folder(pair());
    assert.match((await succeeds(["upload", whole, "--study", "parts", "--public"])).err, /Area A has no tables/);
    await succeeds(["upload", whole, "--study", "parts", "--area", "A"]);
    const early = await tieline(["submit", "--study", "parts"]);
    assert.equal(early.code, 2);
    assert.match(early.err, /^error: Area B has no tables[^\n]*\n$/);

    await succeeds(["upload", folder({ ...publicPart(pair()), ...areaPart(pair(), "B") }), "--study", "parts"]);
    await assertOptimal(await ended(await start("parts")), PAIR_OPTIMUM);
    await succeeds(["schedule", "parts", "--tolerance", "0.01%"]);
    assert.equal((await ok("GET", "/studies/parts")).schedule.tolerance, 0.0001);
    await succeeds(["schedule", "parts", "--off"]);
    assert.equal((await ok("GET", "/studies/parts")).schedule, null);
  });

  test("--wait outlasts more failed requests than other commands would", async () => {
    await store("outage", pair());
    let started = false;
    let outage = 6;
    inject({
      aws(call, send) {
        if (started && call.principal === lambda("Api").role && outage-- > 0) return awsError(call, 400, "Refused");
        started ||= call.action === "states:StartExecution";
        return send();
      },
    });
    const { out, err } = await succeeds(["submit", "--study", "outage", "--out", target(), "--json", "--quiet"]);
    assert.match(err, /^warning: \S+ answers with HTTP 503\. The run is not affected\./m);
    assertSummary(JSON.parse(out), PAIR_OPTIMUM);
  });

  test("a wait that loses its permission says how to take it up again", async () => {
    await store("resumed", pair());
    const user = addPlanner("leaver");
    const { reached, release } = hold(({ action }) => action === "publish");
    const waiting = tieline(["submit", "--study", "resumed", "--out", target()], { user });
    await reached;
    cloud.iam.addUser(user, cloud.stack.account, []);
    const { code, err } = await waiting;
    release();
    assert.equal(code, 2);
    const [, id] = /may not GET[^]*To wait for it again: tieline download (\S+)\n$/.exec(err);
    assertSummary(JSON.parse((await succeeds(["download", id, "--out", target(), "--json"])).out), PAIR_OPTIMUM);
  });

  test("cancel ends a run, and status says so", async () => {
    await store("cancelled", pair());
    const { reached, release } = hold(({ area }) => area);
    const id = await start("cancelled");
    await reached;
    await succeeds(["cancel", id]);
    release();
    assert.equal(JSON.parse((await succeeds(["status", id, "--json"])).out).status, "cancelled");
  });

  for (const [what, args, env, message] of [
    ["central", ["submit", EXAMPLE, "--method", "central"], {}, /does not run in the cloud/],
    ["no address", ["status"], { TIELINE_API: "" }, /--api URL/],
    ["an unknown run", ["download", "no such/run"], {}, /There is no run no such/],
    ["an unknown run, in Spanish", ["status", "none"], { TIELINE_LANG: "es" }, /No existe la corrida none/],
    ["a wrong key", ["status"], { AWS_SECRET_ACCESS_KEY: "wrong" }, /may not GET \/runs/],
    ["no credentials", ["status"], { AWS_ACCESS_KEY_ID: "" }, /No usable AWS credentials/],
  ]) {
    test(`${what}: exit 2, and one line`, async () => {
      const before = cloud.workflow.executions.size;
      const { code, err } = await tieline(args, { env });
      assert.match(err, message);
      assert.deepEqual([code, err.split("\n").length, cloud.workflow.executions.size], [2, 2, before]);
    });
  }
});
