import { expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { nextChange, stepOfLine, stepOver } from "./navigation";

const SOURCE = `def depth(n):
    return n and depth(n - 1) + 1
log = []
total = depth(2) + depth(1)
for n in (1, 2):
    log.append(n)
del log`;

const { trace } = await sharedEngine().trace(SOURCE);
const lineAt = (step: number | null) => trace.steps[step ?? -1]?.line;

test("stepping over finishes a line with all its calls, from before it or from its first call", () => {
  const end = trace.steps.findLastIndex(({ line }) => line === 4);
  expect([stepOver(trace, 0), stepOver(trace, 1), stepOver(trace, 2)]).toEqual([1, end, end]);
  expect(stepOver(trace, 3)).toBeLessThan(end);
  expect(stepOver(trace, trace.steps.length - 1)).toBe(trace.steps.length - 1);
});

test("running to a line takes its passes in turn, and then starts again", () => {
  const first = stepOfLine(trace, 0, 6) ?? 0;
  const second = stepOfLine(trace, first, 6) ?? 0;
  expect([lineAt(first), second - first, stepOfLine(trace, second, 6)]).toEqual([6, 2, first]);
  expect(stepOfLine(trace, 0, 9)).toBeNull();
});

test("an object is followed from change to change until it is freed", () => {
  const log = trace.steps[1]?.events.find((event) => event.event === "bound")?.object ?? 0;
  const lines = [];
  for (let at: number | null = 0; (at = nextChange(trace, at, log)) !== null;)
    lines.push(lineAt(at));
  expect(lines).toEqual([6, 6, 7]);
});
