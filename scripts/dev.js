import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import path from "node:path";
import { ensureGenerated } from "./build.js";
import { ensureInstalled } from "./install.js";
import { fail, ROOT, say } from "./run.js";

/** What the server holds in memory from its start. Next reloads the rest of the code by itself. */
const READ_AT_START = [
  "cli",
  "engine",
  "exercises",
  "prisma",
  "server/bank",
  "server/database",
  "server/operations",
  "content/topics",
  "content/misconceptions",
];
const NOT_SERVED = /\.test\.ts$|(^|[\\/])(testing|samples|generated|__pycache__|\.)|~$/;
const SETTLE_MS = 150;

/** @type {import("node:child_process").ChildProcess | undefined} */
let server;

async function stop() {
  if (!server || server.exitCode !== null || server.signalCode !== null) return;
  server.removeAllListeners("exit").kill();
  await once(server, "exit");
}

async function restart() {
  await stop();
  await ensureGenerated();
  const loader = ["--import", import.meta.resolve("tsx")];
  const command = [path.join(ROOT, "cli", "main.ts"), "serve", "--dev", ...process.argv.slice(2)];
  server = spawn(process.execPath, [...loader, ...command], {
    stdio: "inherit",
    env: { ...process.env, NAMESAKE_PACKAGE_ROOT: ROOT },
  }).on("exit", () => say("The server has stopped. It starts again when you save a change"));
}

await ensureInstalled().catch(fail);
let turn = restart().catch(fail);

/** @type {NodeJS.Timeout | undefined} */
let settling;

/** @param {string} file */
function restartSoon(file) {
  clearTimeout(settling);
  settling = setTimeout(() => {
    say(`Restarting for ${file}`);
    turn = turn.then(restart).catch((error) => console.error(error.message));
  }, SETTLE_MS);
}

for (const folder of READ_AT_START) {
  watch(path.join(ROOT, folder), { recursive: true }, (_, file) => {
    if (file && !NOT_SERVED.test(file)) restartSoon(path.join(folder, file));
  });
}
watch(ROOT, (_, file) => {
  if (file === ".env" || file === ".env.local") restartSoon(file);
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => (turn = turn.then(stop).then(() => process.exit(0))));
