// Starts Java processes, and sees that none outlives this one.
import { spawn } from "node:child_process";
import path from "node:path";

/** Where Maven puts s3proxy and Lambda's runtime client. */
export const LIBRARIES = path.join(import.meta.dirname, "../target/lib");
export const RUNTIME_CLIENT = path.join(LIBRARIES, "runtime/*");

export const JAVA = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin/java") : "java";
export const QUICK_START = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"];

/** @type {Set<import("node:child_process").ChildProcess>} */
const running = new Set();
process.on("exit", () => running.forEach((child) => child.kill("SIGKILL")));

/**
 * The process gets only these variables, so no real credentials reach it.
 * @param {string[]} args
 * @param {{ cwd: string, env?: Record<string, string>, onOutput: (text: string) => void }} options
 */
export function java(args, { cwd, env, onOutput }) {
  const child = spawn(JAVA, [...QUICK_START, ...args], {
    cwd,
    env: { PATH: process.env.PATH, LANG: "C.UTF-8", AWS_EC2_METADATA_DISABLED: "true", ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", onOutput);
  running.add(child);
  child.on("error", (error) => onOutput(`${error}\n`)).on("close", () => running.delete(child));
  return child;
}
