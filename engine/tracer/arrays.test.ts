import { expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { learnersPrograms } from "../numpy/testing/real";
import { inconsistencies, unfoldingFaults } from "../testing/consistency";
import { narrate } from "../trace/narration";
import { describeState } from "../trace/state-text";
import { finalState, replay } from "../trace/state";

const engine = sharedEngine();
const trace = async (code: string) => (await engine.trace(`import numpy as np\n${code}`)).trace;

test.each([
  ["a = np.arange(4).reshape(2, 2)", "binds `a` to a new array `[[0, 1], [2, 3]]`"],
  ["a = np.ones(3)\nb = a[1:]", "binds `b` to a view `[1., 1.]` that shares memory with `a`"],
  ["a = np.eye(2)\nb = a[:, [0]]", "binds `b` to a new array `[[1.], [0.]]`"],
  ["a = np.empty(2, int)\na[0] = 7", "mutates the array `a` (now `a[0]` is `7`)"],
  [
    "m = np.zeros((2, 2), int)\ntop, side = m[0], m[:, 1]\nside[1] = 9",
    "mutates the buffer that `m` and `side` share (now `m[1, 1]` is `9` and `side[1]` is `9`)",
  ],
  [
    "a = b = np.arange(2)\nb.shape = 2, 1",
    "mutates the array that `a` and `b` share (now `a` is `[[0], [1]]`)",
  ],
  ["x = np.ones(1)[0] > 0", "binds `x` to `np.True_`"],
])("%j %s", async (code, told) => {
  const traced = await trace(code);
  const [at, last] = [replay(traced), traced.steps.length - 1];
  const step = traced.steps[last];
  expect(traced.steps).toHaveLength(code.split("\n").length + 1);
  expect(step && narrate(step, at(last - 1), at(last))).toBe(`Line ${last + 1} ${told}.`);
});

test("a write is seen only through the views that show the element", async () => {
  const { steps } = await trace("a = np.arange(4)\nleft, right = a[:2], a[2:]\na[3] = 0");
  const names = steps
    .at(-1)
    ?.events.flatMap((event) => (event.event === "mutated" ? event.seenBy : []));
  expect(names?.map(({ name }) => name).sort()).toEqual(["a", "right"]);
});

test("a write to the copy that a mask gives mutates nothing that has a name", async () => {
  const { steps } = await trace("a = np.arange(3)\na[a > 0][0] = 9");
  expect(steps.at(-1)).toMatchObject({ line: 3, events: [] });
});

test("the state in words names a view's base", async () => {
  const passages = describeState(finalState(await trace("a = np.arange(2)\nb = a[1:]")));
  expect(passages.at(-1)?.lines.at(-1)).toMatch(/is `\[1\]` and is a view of array #\d\.$/);
});

test("of a huge array a sample is listed, and the trace says that it is cut", async () => {
  const traced = await trace("a = np.zeros(10 ** 6)");
  const object = [...finalState(traced).objects.values()].find(({ array }) => array);
  expect([object?.array?.elements.length, object?.elided, traced.cut]).toEqual([
    100,
    999_900,
    true,
  ]);
});

const REPORT = `
print("=", __import__("json").dumps({
    name: a.flatten().astype(float).tolist()
    for name, a in globals().items() if type(a).__name__ == "ndarray"
}).replace("NaN", "null").replace("-Infinity", "null").replace("Infinity", "null"))`;

test("the replayed elements are the program's own, and the parts of each line agree", async () => {
  let compared = 0;
  for (const source of [...learnersPrograms().values()].slice(0, 24)) {
    const { trace: traced, stdout, error } = await engine.trace(source + REPORT, { parts: true });
    expect([...inconsistencies(traced), ...unfoldingFaults(traced)], source).toEqual([]);
    if (error || traced.cut) continue;
    const { frames, objects } = finalState(traced);
    const real = JSON.parse(stdout.slice(stdout.lastIndexOf("= {") + 2)) as Record<
      string,
      number[]
    >;
    for (const [name, numbers] of Object.entries(real)) {
      const texts = objects.get(frames[0]?.names.get(name) ?? 0)?.array?.elements;
      const shown = texts?.map((text) => ({ True: 1, False: 0 })[text] ?? Number(text));
      expect(shown, source).toEqual(numbers.map((each): unknown => expect.closeTo(each, 7)));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(30);
});
