import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { packagePath } from "@/engine/package-root";

/**
 * Whole folders, so that a new file cannot be forgotten. Imports run one way, so no code outside
 * them can shape a run, a trace, a key or a diagnosis.
 */
const FOLDERS = ["engine", "exercises", "content/misconceptions"];
const ONLY_FOR_TESTS = /\.test\.ts$|(^|\/)(testing|samples|__pycache__)\//;

/** A hash of the code that computes stored results, and of the versions of what it depends on. */
export function readResultsVersion(root: string): string {
  const hash = createHash("sha256");
  const add = (file: string): void => {
    hash
      .update(`\0${file}\0`)
      .update(readFileSync(path.join(/* turbopackIgnore: true */ root, file)));
  };
  add("package.json");
  for (const folder of FOLDERS) {
    readdirSync(path.join(/* turbopackIgnore: true */ root, folder), {
      recursive: true,
      encoding: "utf8",
    })
      .map((file) => `${folder}/${file.replaceAll(path.sep, "/")}`)
      .filter((file) => /\.\w+$/.test(file) && !ONLY_FOR_TESTS.test(file))
      .sort()
      .forEach(add);
  }
  return hash.digest("hex").slice(0, 16);
}

const shared = globalThis as { namesakeResultsVersion?: string };

/** Changes whenever a stored result might. */
export function resultsVersion(): string {
  return (shared.namesakeResultsVersion ??= readResultsVersion(packagePath()));
}
