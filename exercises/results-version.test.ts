import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packagePath } from "@/engine/package-root";
import { readResultsVersion } from "./results-version";

const copy = mkdtempSync(path.join(os.tmpdir(), "namesake-version-"));

beforeAll(() => {
  for (const name of ["engine", "exercises", "content/misconceptions", "package.json"])
    cpSync(packagePath(name), path.join(copy, name), { recursive: true });
});
afterAll(() => rmSync(copy, { recursive: true }));

function changesVersion(file: string): boolean {
  const before = readResultsVersion(copy);
  appendFileSync(path.join(copy, file), "\n");
  return readResultsVersion(copy) !== before;
}

test("every module that preparing imports changes the version", async () => {
  const { metafile } = await build({
    absWorkingDir: packagePath(),
    entryPoints: ["exercises/prepare.ts", "exercises/divergence.ts", "engine/sandbox/main.ts"],
    bundle: true,
    write: false,
    outdir: "unused",
    metafile: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  const modules = Object.keys(metafile.inputs);
  expect(modules).toEqual(
    expect.arrayContaining(["engine/diagnosis/outcomes.ts", "exercises/kinds/output.ts"]),
  );
  expect(modules.filter((file) => !changesVersion(file))).toEqual([]);
});

test.each([
  ["engine/python/namesake/program.py", true],
  ["engine/python/namesake/added.py", true],
  ["content/misconceptions/one-scope.md", true],
  ["package.json", true],
  ["exercises/parse.test.ts", false],
])("a change to %s changes the version: %s", (file, changes) => {
  expect(changesVersion(file)).toBe(changes);
});
