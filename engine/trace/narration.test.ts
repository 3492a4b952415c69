import { expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { narrate } from "./narration";
import { indefinite } from "./phrases";
import { finalState, replay } from "./state";
import { describeState } from "./state-text";

async function sentences(source: string): Promise<string[]> {
  const { trace } = await sharedEngine().trace(source);
  const stateAt = replay(trace);
  return trace.steps.map((step, index) => narrate(step, stateAt(index - 1), stateAt(index)));
}

test.each([
  ["a = [1]", "Line 1 binds `a` to a new list `[1]`."],
  ["a = [1]\nb = a", "Line 2 binds `b` to the same list as `a`."],
  ["a = b = {}", "Line 1 binds `a` to a new dict `{}` and `b` to the same dict as `a`."],
  ["a = [[1]]\nb = a[0]", "Line 2 binds `b` to the list at `a[0]`."],
  [
    "a = b = [1]\nb = b + [2]",
    "Line 2 rebinds `b` to a new list `[1, 2]` (`a` keeps the old one).",
  ],
  ["a = b = [1]\nb += [2]", "Line 2 mutates the list that `a` and `b` share into `[1, 2]`."],
  ["r = [0]\ng = [r]\nr[0] = 7", "Line 3 mutates the list `r` into `[7]` (also seen through `g`)."],
  [
    "a = [[1]]\nb = a[:]",
    "Line 2 binds `b` to a new list `[[1]]` (it holds `a[0]` itself, not a copy).",
  ],
  [
    "a = [[1]]\nb = a.pop()",
    "Line 2 mutates the list `a` into `[]`, and binds `b` to the list that was at `a[0]`.",
  ],
  ["a = list(range(99))\na[50] = 0", "Line 2 mutates the list `a` by setting `a[50]` to `0`."],
  ["a = list(range(99))\ndel a[50:]", "Line 2 mutates the list `a` by removing 49 items."],
  ["class P: pass\np = P()\np.x = 1", "Line 3 mutates the P object `p` by setting `p.x` to `1`."],
  ["a = [1]\na.append(a)", "Line 2 mutates the list `a` into `[1, [...]]` (it now holds itself)."],
  [
    "r = [1]\nt = []\nt.append(r)",
    "Line 3 mutates the list `t` into `[[1]]` (it now holds `r` itself, not a copy).",
  ],
  ["a = [[1], [2]]\na.reverse()", "Line 2 mutates the list `a` into `[[2], [1]]`."],
  ["a = [[]] * 2", "Line 1 binds `a` to a new list `[[], []]` (it holds one list in 2 slots)."],
  [
    "d = {}\nv = d.setdefault(1, [])",
    "Line 2 mutates the dict `d` into `{1: []}`, and binds `v` to the new list at `d[1]`.",
  ],
  [
    "class P: pass\np = P()\np.x = 1\ndel p.x",
    "Line 4 mutates the P object `p` by deleting `p.x`.",
  ],
  ["class S(list): pass\ns = S([1])", "Line 2 binds `s` to a new `S([1])`."],
  [
    "from collections import namedtuple\nclass P(namedtuple('P', 'x tags')): pass\np = P(1, [])",
    "Line 3 binds `p` to a new `P(x=1, tags=[])`.",
  ],
  [
    "import typing\nclass P(typing.NamedTuple): tags: list\np = P([])\np.tags.append(2)",
    "Line 4 mutates the list at `p.tags` into `[2]`.",
  ],
  ["m = memoryview(b'a')\nm.release()", "Line 2 releases the memoryview `m`."],
  ["from copy import copy", "Line 1 binds `copy` to a function."],
  [
    "def f(bag=[]): pass",
    "Line 1 binds `f` to a function, which keeps a list as the default of `bag`.",
  ],
  [
    "import weakref\ns = {1}\nw = weakref.ref(s)\ndel s",
    "Line 4 clears the weak reference `w`, unbinds `s`, and frees a set that nothing holds any more.",
  ],
  ["a = b = [1]\ndel a", "Line 2 unbinds `a`."],
  ["a = [1]\ndel a", "Line 2 unbinds `a`, and frees a list that nothing holds any more."],
  ["i = iter([1, 2])\nprint(next(i))", "Line 2 advances `i`, and prints `1`."],
  ["print('a\\nb')", "Line 1 prints 2 lines."],
  ["print('`x`')", "Line 1 prints `ˋxˋ`."],
  [
    "i, n = 0, [0, 0]\ni, n[i] = 1, 5",
    "Line 2 rebinds `i` to `1`, then mutates the list `n` into `[0, 5]`.",
  ],
  [
    "i, n = 0, [0, 0]\nn[i], i = 5, 1",
    "Line 2 mutates the list `n` into `[5, 0]`, and rebinds `i` to `1`.",
  ],
  [
    "b = 0\na = b = []",
    "Line 2 binds `a` to a new list `[]`, then rebinds `b` to the same list as `a`.",
  ],
  ["a = []\nprint(1); a.append(1)", "Line 2 prints `1`, then mutates the list `a` into `[1]`."],
  ["n = 5\nif n < 2: pass", "Line 2 finds that `n < 2` is False."],
  ["a = []\nwhile a: pass", "Line 2 finds that `a` is `[]`, which counts as false."],
  [
    "n = 10**300\nif n: pass",
    "Line 2 finds that `n` is `<about 300 digits>`, which counts as true.",
  ],
  [
    "a = None\nif a is None: a = 1",
    "Line 2 finds that `a is None` is True, then rebinds `a` to `1`.",
  ],
  [
    "def f(): return False\nif f(): pass",
    "Line 1 returns from `f` with `False`. Back in the caller, `f()` is False.",
  ],
  ["a = [1]\nsorted(a); a.count(1)", "Line 2 runs, and no name or object changes."],
  ...["sys.path.append('a')", "random.seed(1)", "[].append(1)"].map((line) => [
    `import random, sys\n${line}`,
    "Line 2 runs, and may change something that cannot be shown.",
  ]),
  [
    "from random import Random\nr = Random()\nr.random()",
    "Line 3 mutates the Random object `r` in a part that cannot be shown.",
  ],
  [
    "b = bytearray(500)\nb[400] = 1",
    "Line 2 mutates the bytearray `b` in a part that cannot be shown.",
  ],
  ["z = zip('ab', 'cd')\nnext(z)", "Line 2 advances `z`."],
  [
    "class A: pass\nclass B: pass\nx = A()\nx.__class__ = B",
    "Line 4 mutates the A object `x` by making `B` its class.",
  ],
  [
    "class Stack(list): pass\ns = Stack([1])\ns.name = 'a'",
    "Line 3 mutates the Stack `s` by setting `s.name` to `'a'`.",
  ],
  ["pass", "Line 1 runs, and no name or object changes."],
  [
    "t = ([1],)\nt[0] += [2]",
    "Line 2 mutates the list at `t[0]` into `[1, 2]`, and raises `TypeError: 'tuple' object does not support item assignment`.",
  ],
])("%j ends with: %s", async (source, sentence) => {
  expect((await sentences(source)).at(-1)).toBe(sentence);
});

test("a call tells a parameter from a global of the same name", async () => {
  expect(
    (await sentences("def f(xs):\n    xs = []\n    return 1\nxs = [1]\nf(xs)")).slice(2, 5),
  ).toEqual([
    "Line 5 calls `f`, binding `xs` to the same list as the global `xs`.",
    "Line 2 rebinds `xs` to a new list `[]` (the global `xs` keeps the old one).",
    expect.stringMatching(/^Line 3 returns from `f` with `1`/),
  ]);
});

test.each([
  ["def f(bag=[]):\n    pass\nf()", "Line 3 calls `f`, binding `bag` to the default list `[]`."],
  ["n = 0\ndef f():\n    n = 5\n    pass\nf()", "Line 3 binds a local `n` to `5`."],
  [
    "def f(n):\n    def g():\n        nonlocal n\n        n += 1\n        pass\n    return g\nh = f(0)\nh()",
    "Line 4 rebinds the closure's `n` to `1`.",
  ],
  ["def f(n):\n    g = lambda: n\n    n = 1\n    pass\nf(0)", "Line 3 rebinds `n` to `1`."],
])("%j includes: %s", async (source, sentence) => {
  expect(await sentences(source)).toContain(sentence);
});

test("an article follows the sound of a class's name", () => {
  const nouns = ["list", "int", "R object", "P object", "User", "Undo", "URL", "HTTPError", "Room"];
  expect(nouns.map((each) => indefinite(each).split(" ")[0]).join(" ")).toBe(
    "a an an a a an a an a",
  );
});

test("the text form gives one number to one object, however it is reached", async () => {
  const { trace } = await sharedEngine().trace(
    "a = [1]\nb = a\nc = {'k': a, 'other': [1]}\na.append(c)",
  );
  expect(describeState(finalState(trace))).toEqual([
    {
      heading: "Global names",
      lines: ["`a` is bound to list #1.", "`b` is bound to list #1.", "`c` is bound to dict #2."],
    },
    {
      heading: "Objects",
      lines: [
        "The list #1 holds: `1`, dict #2.",
        "The dict #2 holds: `'k'` maps to list #1, `'other'` maps to list #3.",
        "The list #3 holds: `1`.",
      ],
    },
  ]);
});
