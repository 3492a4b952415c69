import { spawn } from "node:child_process";
import { once } from "node:events";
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
  "server/limits.ts",
  "next.config.js",
  ".env",
  ".env.local",
];
const NOT_SERVED =
  /\.test\.ts$|(^|[\\/])(testing|samples|generated|__pycache__)($|[\\/])|\.sw.$|~$/;
/** Next refreshes open pages at an edit, and they should get their reply before the server stops. */
const SETTLE_MS = 1000;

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

// Node's own recursive watcher loses files that an editor saves by renaming, and reports false changes.
const { watch } = await import("chokidar");
const ignored = (/** @type {string} */ file) => NOT_SERVED.test(path.relative(ROOT, file));
watch(READ_AT_START, { cwd: ROOT, ignored, ignoreInitial: true }).on("all", (_, file) =>
  restartSoon(file),
);

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => (turn = turn.then(stop).then(() => process.exit(0))));
