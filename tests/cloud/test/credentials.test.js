import assert from "node:assert/strict";
import { createHash, generateKeyPairSync } from "node:crypto";
import path from "node:path";
import { test } from "node:test";
import { ADMINISTRATOR } from "../stack/cloud.js";
import { KEY } from "../stack/credentials.js";
import { cloud, scratch, suite, tieline } from "./support/harness.js";
import { writeFolder } from "./support/studies.js";

const SESSION = `arn:aws:iam::${cloud.stack.account}:user/planner`;
const LOGIN_PROFILE = `[default]\nlogin_session = ${SESSION}\n`;

/** What "aws login" leaves in its cache. */
const LOGIN_CACHE = {
  [`cache/${createHash("sha256").update(SESSION).digest("hex")}.json`]: JSON.stringify({
    accessToken: {
      ...KEY,
      sessionToken: ADMINISTRATOR,
      accountId: cloud.stack.account,
      expiresAt: "2999-01-01T00:00:00Z",
    },
    tokenType: "aws_sigv4",
    clientId: "arn:aws:signin:::devtools/same-device",
    refreshToken: "unused",
    idToken: "unused",
    dpopKey: generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ type: "sec1", format: "pem" }),
  }),
};

/** Runs a command with no keys in its variables, and with these files as its AWS settings. */
function statusWith(files, variables) {
  const folder = writeFolder(scratch(), files);
  const env = {
    AWS_ACCESS_KEY_ID: "",
    AWS_SECRET_ACCESS_KEY: "",
    AWS_SESSION_TOKEN: "",
    AWS_CONFIG_FILE: path.join(folder, "config"),
    AWS_LOGIN_CACHE_DIRECTORY: path.join(folder, "cache"),
    ...variables,
  };
  return tieline(["status"], { env });
}

suite("credentials", () => {
  test("come from aws login", async () => {
    const { code, out, err } = await statusWith({ config: LOGIN_PROFILE, ...LOGIN_CACHE });
    assert.equal(code, 0, err);
    assert.match(out, /^Run /);
  });

  for (const [what, config, variables, cause] of [
    ["none", "", {}, /Run "aws login"/],
    ["a login that is gone", LOGIN_PROFILE, {}, /Profile default: .*(re-?authenticate|aws login)/i],
    ["an unknown profile", "", { AWS_PROFILE: "planning" }, /Profile planning: it is in neither/],
    ["a broken config file", "[default\n", {}, /Profile default: .*line 1/],
    ["a process that fails", "[default]\ncredential_process = false\n", {}, /Profile default: .*exit value \(1\)/],
    ["half a key", "", { AWS_ACCESS_KEY_ID: KEY.accessKeyId }, /From AWS_ACCESS_KEY_ID: .*AWS_SECRET_ACCESS_KEY/],
  ]) {
    test(`${what}: exit 2, and one line with the cause`, async () => {
      const { code, err } = await statusWith({ config }, variables);
      assert.match(err, /^error: No usable AWS credentials were found\. [^\n]{1,400}\n$/);
      assert.match(err, cause);
      assert.equal(code, 2);
    });
  }
});
