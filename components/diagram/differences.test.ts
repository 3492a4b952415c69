import { expect, test } from "vitest";
import { sharedEngine } from "@/engine/engine";
import { finalState, type State } from "@/engine/trace/state";
import { describeAliases } from "./aliases";
import { differences } from "./differences";

async function stateAfter(source: string): Promise<State> {
  return finalState((await sharedEngine().trace(source)).trace);
}

test.each([
  [
    "a = [1]; b = [1]",
    "a = b = [1]",
    "`a` and `b` are two separate lists.",
    "`a` and `b` are one list.",
  ],
  [
    "g = [[0], [0]]",
    "g = [[0]] * 2",
    "`g[0]` and `g[1]` are two separate lists.",
    "`g[0]` and `g[1]` are one list.",
  ],
  [
    "g = [[0], [0], [0]]",
    "g = [[0]] * 3",
    "`g[0]`, `g[1]` and `g[2]` are separate lists.",
    "`g[0]`, `g[1]` and `g[2]` are one list.",
  ],
  [
    "class P: x = 1\np = P(); p.x = 1",
    "class P: x = 1\np = P()",
    "`p.x` is `1`.",
    "`p` has no `x` of its own.",
  ],
  [
    "def f(a=[]): pass\nb = []",
    "def f(a=[]): return a\nb = f()",
    "`b` and the default of `a` are two separate lists.",
    "`b` and the default of `a` are one list.",
  ],
  [
    "d = {}; k = {}.keys()",
    "d = {}; k = d.keys()",
    "`d` and what `k` reads are two separate dicts.",
    "`d` and what `k` reads are one dict.",
  ],
  [
    "g = iter([2])",
    "g = (n * 2 for n in [1])",
    "`g` is an iterator over `[2]`.",
    "`g` is a generator that has computed nothing yet.",
  ],
  [
    "class A: pass\nb = type('A', (), {})",
    "class A: pass\nb = A",
    "`A` and `b` are two separate classes.",
    "`A` and `b` are one class.",
  ],
  [
    "class Box(list): pass\na = Box(); b = Box()",
    "class Box(list): pass\na = b = Box()",
    "`a` and `b` are two separate Box objects.",
    "`a` and `b` are one Box.",
  ],
  [
    "import functools\nf = functools.cache(lambda: [])\np = f()[:]",
    "import functools\nf = functools.cache(lambda: [])\np = f()",
    "`p` and a result that `f` keeps are two separate lists.",
    "`p` and a result that `f` keeps are one list.",
  ],
  ["a = [1]", "a = [1, 2]", "`a` is `[1]`.", "`a` is `[1, 2]`."],
  ["a = [1]", "a = None", "`a` is `[1]`.", "`a` is `None`."],
  ["pass", "b = 1", "There is no `b`.", "`b` is `1`."],
  ["a = [*range(60), 1]", "a = [*range(60), 2]", "`a[60]` is `1`.", "`a[60]` is `2`."],
])("%s beside %s", async (left, right, ...facts) => {
  const found = differences(await stateAfter(left), await stateAfter(right));
  expect(found.map((side) => side.facts)).toEqual(facts.map((fact) => [fact]));
  expect(found[1].ports.size).toBeGreaterThan(0);
});

test("states of one shape do not differ, whatever their ids and cycles", async () => {
  const program = "a = [1]; a.append(a); b = {'k': a}";
  const found = differences(await stateAfter(program), await stateAfter(`b = [[]]\n${program}`));
  expect(found.flatMap(({ facts, ports }) => [...facts, ...ports])).toEqual([]);
});

test("an object's aliases are its names and the slots that hold it", async () => {
  const state = await stateAfter("row = [0]; grid = [row, row]");
  const of = (name: string) => describeAliases(state, state.frames[0]?.names.get(name) ?? -1);
  expect(of("row")).toBe("One list: `row`, `grid[0]` and `grid[1]`.");
  expect(of("grid")).toBe("This list is `grid`, and has no alias.");
});

test.each([
  ["def f(bag=[]): return bag\nx = f()", "This list is `x`. It is also held by the function `f`."],
  ["class A: pass\nx = A(); d = {x: 1}", "This A object is `x`. It is also held by the dict `d`."],
])("an object that no second expression gives may still be shared: %s", async (source, said) => {
  const state = await stateAfter(source);
  expect(describeAliases(state, state.frames[0]?.names.get("x") ?? -1)).toBe(said);
});
