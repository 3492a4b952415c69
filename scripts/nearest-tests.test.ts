import { expect, test } from "vitest";
import { nearestTests } from "./nearest-tests.js";

const TESTS = new Map([
  ["server/a/other.test.ts", 'import { x } from "./score";'],
  ["server/a/score.test.ts", 'import { x } from "./score";'],
  ["server/b/far.test.ts", 'import { x } from "@/server/a/score";'],
  ["engine/engine.test.ts", ""],
]);

test.each([
  [
    "server/a/score.ts",
    ["server/a/score.test.ts", "server/a/other.test.ts", "server/b/far.test.ts"],
  ],
  ["server/a/score.test.ts", ["server/a/score.test.ts"]],
  ["server/b/inner/untested.ts", ["server/b/far.test.ts"]],
  ["engine/python/namesake/host.py", ["engine/engine.test.ts"]],
  ["docs/course.md", []],
])("the tests nearest to %s", (file, nearest) => {
  expect(nearestTests([file], TESTS)).toEqual(nearest);
});
