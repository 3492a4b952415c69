#!/usr/bin/env node
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
process.env.NAMESAKE_PACKAGE_ROOT = root;

// A checkout runs its TypeScript as it stands. The npm package holds a bundle in its place.
let entry = path.join(root, "cli", "main.ts");
if (existsSync(entry)) {
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: path.join(root, "tsconfig.json") });
} else {
  entry = path.join(root, "dist", "main.js");
}
await import(pathToFileURL(entry).href);
