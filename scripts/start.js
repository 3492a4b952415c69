import { ensureInstalled } from "./install.js";
import { fail } from "./run.js";

// If npm is killed outright it passes nothing on, and a server left behind would hold the port.
const npm = process.ppid;
setInterval(() => process.ppid !== npm && process.kill(process.pid, "SIGTERM"), 250).unref();

await ensureInstalled().catch(fail);
process.argv.splice(2, 0, "serve");
await import("../cli/namesake.js");
