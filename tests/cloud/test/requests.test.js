import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import path from "node:path";
import { readFileSync } from "node:fs";
import { before, test } from "node:test";
import { deflateRawSync } from "node:zlib";
import { Zip } from "fflate";
import {
  api,
  assertOptimal,
  callsDuring,
  cloud,
  ended,
  hostedBucket,
  ok,
  scratch,
  start,
  store,
  suite,
  tieline,
} from "./support/harness.js";
import { areaPart, pair, PAIR_OPTIMUM, publicPart, writeFolder, zip } from "./support/studies.js";

/** The pair, and a table of 2 GiB of blanks in 2 MB. */
function overblown() {
  const chunks = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, " "), { finishFlush: 3 });
  const deflated = Object.entries(pair()).map(([name, text]) => [name, deflateRawSync(text), text.length]);
  deflated.push(["series.csv", Buffer.concat([...Array(2047).fill(megabyte), deflateRawSync("")]), 2047 * 2 ** 20]);
  for (const [filename, bytes, size] of deflated) {
    const file = { filename, size, crc: 0, compression: 8 };
    archive.add(file);
    file.ondata(null, bytes, true);
  }
  archive.end();
  return Buffer.concat(chunks);
}

async function viaUpload(bytes) {
  const { upload, url } = await ok("POST", "/uploads", { bytes: bytes.length });
  assert.equal((await fetch(url, { method: "PUT", body: bytes })).status, 200);
  return upload;
}

const base64 = (text) => Buffer.from(text).toString("base64");
const BAD_LINK = { ...pair(), "links.csv": "name,from,to,max_mw\ntie,A,Z,60\nback,B,A,lots\n" };
const BAD_AREA = { ...pair(), "areas/B/thermal.csv": "name,max_mw,cost_per_mwh\noil,-5,50\n" };

// prettier-ignore
const REFUSED = [
  ["a broken archive", "POST /studies", zip(pair()).subarray(0, 300), 422, /damaged/],
  ["no archive", "POST /studies", randomBytes(100), 422, /zip/i],
  ["no body", "POST /studies", undefined, 422, /zip|empty/i],
  ["an invalid public part", "POST /studies", zip(BAD_LINK), 422, /(?=.*"Z")(?=.*"lots")/],
  ["an invalid area", "PUT /studies/kept", zip(BAD_AREA), 422, /B\/thermal.*-5/],
  ["an invalid area part", "PUT /areas/B/studies/kept", zip(areaPart(BAD_AREA, "B")), 422, /thermal.*-5/],
  ["another area's part", "PUT /areas/B/studies/kept", zip(areaPart(pair(), "A")), 422, /B/],
  ["a path that leaves the folder", "POST /studies", zip({ ...pair(), "../periods.csv": "" }), 422, /\.\.\/periods/],
  ["a zip that unpacks past the limit", "POST /studies", overblown(), 422, /MB|GB/],
  ["an oversized body", "POST /studies", randomBytes(4_100_000), 413, /POST \/uploads/],
  ["an oversized upload", "POST /uploads", { bytes: 1e9 }, 413, /at most/],
  ["an upload of no size", "POST /uploads", {}, 400, /bytes/],
  ["an unknown upload", "POST /studies?upload=../tables", undefined, 404, /no upload/],
  ["an id that cannot be one", "PUT /studies/Base%20Case", zip(pair()), 400, /lower-case/],
  ["an unknown study", "GET /studies/nope", undefined, 404, /no study nope/],
  ["an unknown study to delete", "DELETE /studies/nope", undefined, 404, /no study nope/],
  ["an unknown study to schedule", "PUT /studies/nope/schedule", undefined, 404, /no study nope/],
  ["an unknown study to run", "POST /studies/nope/runs", undefined, 404, /no study nope/],
  ["an unknown area", "PUT /areas/Z/studies/kept", zip(areaPart(pair(), "A")), 404, /no area Z/],
  ["an unknown run", "GET /runs/kept_abc", undefined, 404, /no run/],
  ["an unknown run to cancel", "POST /runs/kept_abc/cancel", undefined, 404, /no run/],
  ["an unknown run's results", "GET /areas/A/runs/nope/results", undefined, 404, /no run/],
  ["a missing area part", "POST /studies/partial/runs", undefined, 409, /Area A has no tables.*Area B has no tables/],
  ["broken JSON", "POST /studies/kept/runs", "{", 400, /JSON/],
  ["JSON that is no object", "POST /studies/kept/runs", [], 400, /object/],
  ["a misspelt option", "POST /studies/kept/runs", { tolerence: 0.1 }, 400, /tolerence/],
  ["an option of another type", "POST /studies/kept/runs", { max_rounds: 2.5 }, 400, /whole number/],
  ["an option out of range", "PUT /studies/kept/schedule", { tolerance: 2 }, 400, /tolerance/],
  ["the central method", "POST /studies/kept/runs", { method: "central" }, 400, /stabilized/],
  ["an unknown warm start", "POST /studies/kept/runs", { warm_start: [{ run: "kept_abc" }] }, 422, /kept_abc/],
  ["a broken warm start", "POST /studies/kept/runs", { warm_start: [{ prices: base64("a,b\n1,2") }] }, 422, /prices/],
  ["a limit out of range", "GET /runs?limit=0", undefined, 400, /limit/],
  ["a made-up page", "GET /runs?page=%20", undefined, 400, /page/],
];

suite("requests", () => {
  before(async () => {
    await store("kept", pair());
    await store("partial", publicPart(pair()));
  });

  for (const [what, route, body, expected, cause] of REFUSED) {
    test(`${what} gets ${expected} with the cause, and stores nothing`, async () => {
      const calls = await callsDuring(async () => {
        const { status, body: answer } = await api(...route.split(" "), body);
        assert.equal(status, expected, JSON.stringify(answer));
        assert.match([answer.message, ...answer.problems].join(" "), cause);
      });
      assert.deepEqual(
        calls.map(({ action }) => action).filter((action) => /Put|Delete|Start/.test(action)),
        [],
      );
    });
  }

  test("a study comes as a workbook too", async () => {
    const workbook = path.join(scratch(), "pair.xlsx");
    assert.equal((await tieline(["convert", writeFolder(scratch(), pair()), workbook])).code, 0);
    const { id } = await ok("POST", "/studies", readFileSync(workbook));
    await assertOptimal(await ended(await start(id)), PAIR_OPTIMUM);
  });

  test("a large study comes through a signed upload, which is then deleted, like a refused one", async () => {
    const upload = await viaUpload(zip({ ...pair(), "notes.bin": randomBytes(7e6) }));
    const { id, areas } = await ok("POST", `/studies?upload=${upload}`);
    assert.deepEqual(
      areas.map(({ tables }) => tables),
      ["hosted", "hosted"],
    );
    assert.equal((await api("PUT", `/studies/${id}?upload=${await viaUpload(zip(BAD_LINK))}`)).status, 422);
    assert.deepEqual(await cloud.stores.keys(hostedBucket, "private/uploads/"), []);
  });

  test("a signed upload takes no more than its stated length", async () => {
    const { url } = await ok("POST", "/uploads", { bytes: 10 });
    assert.equal((await fetch(url, { method: "PUT", body: randomBytes(11) })).status, 403);
  });

  test("the command line sends a large request through an upload", async () => {
    const prices = [
      "stage,area,price_per_mwh",
      ...Array.from({ length: 4000 }, (_, k) => `t1,${"x".repeat(900)}${k},10`),
    ].join("\n");
    const earlier = writeFolder(scratch(), { "prices.csv": prices });
    const calls = await callsDuring(async () => {
      const { code, out, err } = await tieline(["submit", "--study", "kept", "--warm-start", earlier]);
      assert.equal(code, 0, err);
      await assertOptimal(await ended(out.trim()), PAIR_OPTIMUM);
    });
    assert.ok(calls.some(({ action, resource }) => action === "s3:PutObject" && resource.includes("/uploads/")));
  });
});
