import { readFileSync } from "node:fs";
import { ensureInstalled } from "./install.js";
import { fail } from "./run.js";

/** The parent, and its parent too if it is the `sh -c` that some systems leave between npm and this. */
function ancestry() {
  try {
    const read = (/** @type {string} */ name) =>
      readFileSync(`/proc/${process.ppid}/${name}`, "utf8");
    const isShell = read("cmdline").split("\0")[1] === "-c";
    return isShell
      ? `${process.ppid} ${/^PPid:\s*(\d+)/m.exec(read("status"))?.[1]}`
      : process.ppid;
  } catch {
    return process.ppid;
  }
}

// If npm is killed outright it passes nothing on, and a server left behind would hold the port.
if (process.env.npm_lifecycle_event === "start") {
  const first = ancestry();
  setInterval(() => ancestry() !== first && process.kill(process.pid, "SIGTERM"), 250).unref();
}

await ensureInstalled().catch(fail);
process.argv.splice(2, 0, "serve");
await import("../cli/namesake.js");
