#!/usr/bin/env node
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
process.env.NAMESAKE_PACKAGE_ROOT = root;

const bundle = path.join(root, "dist", "main.js");
const source = path.join(root, "cli", "main.ts");

/** A checkout serves what the package would, and runs the other commands as their source stands. */
async function prepareCheckout() {
  const [command = "", ...flags] = process.argv.slice(2);
  const serving = command === "serve" && !flags.some((flag) => flag === "--help" || flag === "-h");
  if (["trace", "judge", "check", "roster"].includes(command)) {
    const { quickCommand } = await import("../scripts/quick-command.js");
    const quick = await quickCommand(command);
    if (quick) return quick;
  } else {
    const { ensureBuilt, ensureGenerated } = await import("../scripts/build.js");
    const { fail } = await import("../scripts/run.js");
    await (serving ? ensureBuilt() : ensureGenerated()).catch(fail);
  }
  if (serving) return bundle;
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: path.join(root, "tsconfig.json") });
  return source;
}

if (!existsSync(source) && !existsSync(bundle)) {
  console.error(
    "namesake: This copy was installed from git without its build, because npm did not run its prepare script. " +
      "Run `npm pack` in a clone, and install the file that it makes.",
  );
  process.exit(1);
}

await import(pathToFileURL(existsSync(source) ? await prepareCheckout() : bundle).href);
