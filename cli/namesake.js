#!/usr/bin/env node
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
process.env.NAMESAKE_PACKAGE_ROOT = root;

async function prepareCheckout() {
  const [command = "", ...flags] = process.argv.slice(2);
  if (!["trace", "judge", "check", "roster"].includes(command)) {
    const { ensureBuilt, ensureGenerated } = await import("../scripts/build.js");
    const { fail } = await import("../scripts/run.js");
    const serving =
      command === "serve" && !flags.some((flag) => flag === "--help" || flag === "-h");
    await (serving ? ensureBuilt() : ensureGenerated()).catch(fail);
  }
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: path.join(root, "tsconfig.json") });
}

// A checkout runs its TypeScript as it stands. The npm package holds a bundle in its place.
const source = path.join(root, "cli", "main.ts");
const isCheckout = existsSync(source);
if (isCheckout) await prepareCheckout();
await import(pathToFileURL(isCheckout ? source : path.join(root, "dist", "main.js")).href);
