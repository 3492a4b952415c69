import { expect, test } from "vitest";
import { traceOf } from "../diagram/testing/pictures";
import { samePlace } from "./same-place";

const LOOP = "a = []\nfor n in range(3):\n    a.append(n)\nprint(a)\n";
/** The second `a.append(n)`. */
const STEP = 4;

test.each([
  ["nothing changes", LOOP, STEP],
  ["lines are added above", `b = 1\n\nc = 2\n${LOOP}`, STEP + 2],
  ["each pass gets longer", LOOP.replace("    a", "    b = a\n    a"), STEP + 2],
  ["the line itself is edited", LOOP.replace("a.append(n)", "a = a + [n]"), STEP],
  ["it is edited, and so are both ends", `b = 1\n${LOOP.replace("(n)", "(-n)")}b = 2\n`, STEP + 1],
  ["the loop ends sooner", LOOP.replace("3", "1"), 2],
  ["the line no longer runs", LOOP.replace("3", "0"), 1],
  ["it is another program", "x = 1\ny = 2\nz = 3\n", 0],
])("a rerun keeps the place when %s", async (_, source, step) => {
  const before = { source: LOOP, trace: await traceOf(LOOP) };
  expect(samePlace(before, STEP, { source, trace: await traceOf(source) })).toBe(step);
});
