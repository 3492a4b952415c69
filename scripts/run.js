// The scripts in this folder run before anything is installed, so they use Node's own modules alone.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

/** @typedef {Omit<import("node:child_process").SpawnOptions, "env"> & { env?: Record<string, string | undefined> }} Options */

/**
 * On standard error, like the output of the tools: `npm pack` and `--json` own standard output.
 * @param {string} stage
 */
export function say(stage) {
  console.error(`${stage}…`);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {Promise<boolean>} whether it succeeded
 */
export function run(command, args, options = {}) {
  const env = {
    ...process.env,
    NEXT_TELEMETRY_DISABLED: "1",
    CHECKPOINT_DISABLE: "1",
    ...options.env,
  };
  const child = spawn(command, args, { cwd: ROOT, stdio: ["ignore", 2, 2], ...options, env });
  const stop = () => child.kill();
  const leave = () => process.exit(143);
  process.on("exit", stop).on("SIGTERM", leave);
  return new Promise((resolve) => {
    child.on("error", (error) => console.error(error.message));
    child.on("close", (code) => {
      process.off("exit", stop).off("SIGTERM", leave);
      resolve(code === 0);
    });
  });
}

/**
 * Runs an installed package's command, without the shell that npm's shims need.
 * @param {string} name
 * @param {string[]} args
 * @param {Options} [options]
 */
export function runTool(name, args, options) {
  const folder = path.join(ROOT, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const script = typeof bin === "string" ? bin : (bin[name] ?? Object.values(bin)[0]);
  return run(process.execPath, [path.join(folder, script), ...args], options);
}

/**
 * @param {string[]} args
 * @param {Options} [options]
 */
export function runNpm(args, options) {
  const npm = process.env.npm_execpath;
  if (npm?.endsWith("npm-cli.js")) return run(process.execPath, [npm, ...args], options);
  return run("npm", args, { shell: process.platform === "win32", ...options });
}

/** So that nothing that points at a real installation reaches a test. */
export function forgetSettings() {
  for (const name of Object.keys(process.env)) {
    if (/^(DATABASE_URL|PORT|HOST|NODE_ENV|NAMESAKE_(?!BROWSER|NUMPY_PYTHON).*)$/.test(name))
      Reflect.deleteProperty(process.env, name);
  }
  process.env.NAMESAKE_ENV_FILE = "none";
}

/**
 * Ends a script with its failure's message alone.
 * @param {Error} error
 * @returns {never}
 */
export function fail(error) {
  console.error(`namesake: ${error.message}`);
  process.exit(1);
}
