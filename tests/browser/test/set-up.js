// The tests change the system only when asked. Here apt-get is a script that notes its arguments.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

/** What apt-get is asked while root looks for a browser, and there is none on the PATH. */
function aptCalls(environment) {
  const folder = mkdtempSync(join(tmpdir(), "tieline-set-up-"));
  try {
    const log = join(folder, "log");
    writeFileSync(log, "");
    writeFileSync(join(folder, "apt-get"), '#!/bin/sh\necho "$@" >>"$LOG"\n', { mode: 0o755 });
    const module = JSON.stringify(new URL("chromium.js", import.meta.url));
    const script = `process.getuid = () => 0; import(${module}).then((chromium) => chromium.chromiumPath());`;
    execFileSync(process.execPath, ["-e", script], { env: { PATH: folder, LOG: log, ...environment } });
    return readFileSync(log, "utf8");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test("Chromium is installed only on request", { skip: process.platform !== "linux" }, () => {
  assert.equal(aptCalls({}), "");
  assert.equal(aptCalls({ CI: "true", TIELINE_INSTALL_BROWSER: "false" }), "");
  assert.match(aptCalls({ TIELINE_INSTALL_BROWSER: "true" }), /^install .*chromium/m);
});
