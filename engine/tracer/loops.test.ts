import fc from "fast-check";
import { expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { narrate } from "../trace/narration";
import { replay, slotValue } from "../trace/state";
import { describeState } from "../trace/state-text";

async function loopClauses(source: string): Promise<string[]> {
  const { trace } = await sharedEngine().trace(source);
  expect(trace.cut).toBe(false);
  const stateAt = replay(trace);
  return trace.steps.flatMap(
    (step, index) =>
      /^Line \d+ (takes|ends the loop, as|ends the loop)[^,.]*/.exec(
        narrate(step, stateAt(index - 1), stateAt(index)),
      )?.[0] ?? [],
  );
}

test.each([
  [
    "a shrinking list",
    "a = [1, 2, 3, 4]\nfor x in a:\n    a.remove(x)",
    [
      "Line 2 takes index 0 of `a`",
      "Line 2 takes index 1 of `a`",
      "Line 2 ends the loop, as there is no index 2 of `a`",
    ],
  ],
  [
    "reversed",
    "a = (1, 2)\nfor x in reversed(a):\n    pass",
    ["Line 2 takes index 1 of `a`", "Line 2 takes index 0 of `a`", "Line 2 ends the loop"],
  ],
  [
    "zip in enumerate, left by break",
    "a, b = [1], [2]\nfor i, p in enumerate(zip(a, b)):\n    break",
    ["Line 2 takes index 0 of `a` and index 0 of `b`"],
  ],
  [
    "one line with a call",
    "f = lambda v: v\na = [1, 2]\nfor x in a: f(x)",
    [
      "Line 3 takes index 0 of `a`",
      "Line 3 takes index 1 of `a`",
      "Line 3 ends the loop, as there is no index 2 of `a`",
    ],
  ],
  [
    "a generator, across a yield",
    "def g(xs):\n    for x in xs:\n        yield x\nlist(g([1]))",
    ["Line 2 takes index 0 of `xs`", "Line 2 ends the loop, as there is no index 1 of `xs`"],
  ],
  ["a copy that no name has", "a = [1]\nfor x in a[:]:\n    pass", []],
  ["an iterator with a name", "a = [1]\ni = iter(a)\nfor x in i:\n    pass", []],
  ["a dict, a string and a range", "d, s = {1: 2}, 'a'\nfor x in zip(d, s, range(1)): pass", []],
])("a loop over %s", async (_, source, clauses) => {
  expect(await loopClauses(source)).toEqual(clauses);
});

test("a loop keeps its place during a call, and the text form says so", async () => {
  const { trace } = await sharedEngine().trace(
    "def f():\n    pass\na = [1, 2]\nfor x in a:\n    f()",
  );
  const inCall = replay(trace)(trace.steps.findIndex(({ line }) => line === 2));
  expect(describeState(inCall).at(-1)?.lines).toContain(
    "The loop at line 4 takes index 1 of it next.",
  );
});

test("whatever a body does, the loop variable is the slot that the loop has just passed", async () => {
  const body = fc.constantFrom(
    ...["a.pop()", "del a[0]", "a.reverse()", "a[-1] = Noisy()", "shrink(a)", "a.sort(key=id)"],
    ...["if len(a) < 7: a.insert(0, Noisy()); a.pop()", "for y in a: shrink([y])", "continue"],
    ...["with suppress(Exception): 1 / 0", "[shrink([y]) for y in a]", "1 / 0"],
  );
  const bodies = fc.sample(fc.array(body, { minLength: 1, maxLength: 4 }), {
    seed: 7,
    numRuns: 40,
  });
  for (const lines of bodies) {
    const source = [
      "from contextlib import suppress",
      "class Noisy:\n    def __del__(self): pass",
      "def shrink(xs): xs.pop()",
      "a = [Noisy() for _ in range(5)]",
      "for x in a:\n    pass\n    try:",
      ...lines.map((line) => `        ${line}`),
      "    except Exception: pass",
    ].join("\n");
    const { trace, error } = await sharedEngine().trace(source);
    expect([error, trace.cut], source).toEqual([null, false]);
    const stateAt = replay(trace);
    const passes = trace.steps.flatMap(({ line }, index) => (line === 7 ? stateAt(index) : []));
    expect(passes.length, source).toBeGreaterThan(0);
    for (const { loops, objects, frames } of passes) {
      const slots = objects.get(frames[0]?.names.get("a") ?? 0)?.slots?.map(slotValue);
      expect(loops, source).toMatchObject([{ line: 6 }]);
      expect(slots?.[(loops[0]?.position ?? 0) - 1], source).toBe(frames[0]?.names.get("x"));
    }
  }
});
