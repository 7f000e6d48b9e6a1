// tests/local-cloud, once everything is built.
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { Cloud } from "./cloud.js";
import { meter } from "./usage.js";

const [command, ...args] = process.argv.slice(2);

/** @type {import("node:child_process").ChildProcess | undefined} */
let child;
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  process.on(signal, () => (child ? child.kill(signal) : process.exit(128 + constants.signals[signal])));
}

const cloud = await Cloud.start();
const usage = meter(cloud);
process.on("exit", () => {
  cloud.violations.forEach((violation) => console.error(`local-cloud: AWS would have refused: ${violation}`));
  if (process.env.TIELINE_USAGE) console.error(usage());
  cloud.stop();
});
if (!command || process.env.TIELINE_DEBUG) cloud.on("log", (text) => process.stderr.write(text));

if (command) {
  child = spawn(command, args, { stdio: "inherit", env: cloud.environment() });
  child.on("error", (error) => {
    console.error(`local-cloud: ${command} cannot be run (${error.message}).`);
    process.exit(127);
  });
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal ?? "SIGKILL"]));
} else {
  console.error("The local cloud is up, until Ctrl-C. To use it, paste this into another shell:");
  Object.entries(cloud.variables()).forEach(([name, value]) => console.log(`export ${name}=${value}`));
}
