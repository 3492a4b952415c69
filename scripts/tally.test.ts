import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "@/engine/package-root";
import { tally } from "./tally.js";

test("a stage fails by its exit code, by its report, or by running nothing", () => {
  expect(tally(true, null)).toEqual({ passed: 1, failed: 0 });
  expect(tally(false, null)).toEqual({ passed: 0, failed: 1 });
  expect(tally(false, { numPassedTests: 5, numFailedTests: 0 })).toEqual({ passed: 5, failed: 1 });
  expect(tally(true, { stats: { expected: 5, unexpected: 1, flaky: 1 } })).toEqual({
    passed: 5,
    failed: 2,
  });
  expect(tally(true, { numPassedTests: 0, numFailedTests: 0 }).failed).toBe(1);
});

test("a failing test fails a run that has started and stopped PostgreSQL", () => {
  const root = mkdtempSync(path.join(os.tmpdir(), "namesake-failing-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const config = {
    resolve: { alias: { "@": packagePath() } },
    test: { globals: true, globalSetup: packagePath("server/database/testing/cluster.ts") },
  };
  writeFileSync(path.join(root, "vitest.config.mjs"), `export default ${JSON.stringify(config)}`);
  writeFileSync(
    path.join(root, "one.test.js"),
    `test("passes", () => {}); test("fails", () => expect(1).toBe(2));`,
  );
  const vitest = [
    packagePath("node_modules/vitest/vitest.mjs"),
    "run",
    "--root",
    root,
    "--reporter=json",
    "--outputFile=report.json",
  ];
  expect(spawnSync(process.execPath, vitest).status).toBe(1);
  expect(tally(false, JSON.parse(readFileSync(path.join(root, "report.json"), "utf8")))).toEqual({
    passed: 1,
    failed: 1,
  });
});
