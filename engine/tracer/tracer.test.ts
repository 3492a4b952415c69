import { describe, expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { LIMITS } from "../limits";
import { inconsistencies } from "../testing/consistency";
import { finalState, slotValue, type State } from "../trace/state";
import type { Step, TraceEvent } from "../trace/types";
import type { TracedRun } from "../types";

const engine = sharedEngine();

/** Every trace in this file must be consistent, and print what an untraced run prints. */
async function trace(source: string): Promise<TracedRun> {
  const traced = await engine.trace(source);
  const { stdout, error } = await engine.run(source);
  expect({ stdout: traced.stdout, error: traced.error }).toEqual({ stdout, error });
  if (!traced.trace.cut) {
    expect(inconsistencies(traced.trace)).toEqual([]);
    expect(finalState(traced.trace).output).toBe(stdout);
  }
  return traced;
}

function word(event: TraceEvent): string[] {
  if (event.event === "created") return [];
  if (event.event === "mutated") return [`mutated(${event.seenBy.map(({ name }) => name).join()})`];
  return ["name" in event ? `${event.event} ${event.name}` : event.event];
}

const tell = (steps: Step[]) =>
  steps.map(({ line, events }) => [`${line}:`, ...events.flatMap(word)].join(" "));

function picture(state: State, id: number | undefined, depth = 3): string {
  const object = state.objects.get(id ?? 0);
  if (!object || object.shape === "atom" || depth === 0) return object?.text ?? "…";
  const inner = (held: number) => picture(state, held, depth - 1);
  const slots = (object.slots ?? []).map((slot) =>
    typeof slot === "number"
      ? inner(slot)
      : `${"label" in slot ? slot.label : inner(slot.key)}=${inner(slot.value)}`,
  );
  return `${object.shape}${object.text ? `<${object.text}>` : ""}(${slots.join(" ")})`;
}

describe("steps", () => {
  test.each([
    [
      "a = [1]\nb = a\nb += [2]\nb = b + [3]\ndel a",
      ["1: bound a", "2: bound b", "3: mutated(a,b)", "4: rebound b", "5: unbound a freed"],
    ],
    ["t = ([1],)\nt[0] += [2]", ["1: bound t", "2: mutated(t) raised"]],
    [
      "def f(x):\n    x.append(1)\n    return x\na = f([])",
      ["1: bound f", "4: called f bound x", "2: mutated(x)", "3: returned", "4: bound a"],
    ],
    [
      "def f():\n    1 / 0\ntry:\n    f()\nexcept Exception:\n    print()",
      ["1: bound f", "3:", "4: called f", "2: raised returned", "4: raised", "5:", "6: printed"],
    ],
    ["m = [\n    [1],\n    [n for n in (1, 2)],\n]\nk = m", ["1: bound m", "5: bound k"]],
    [
      "a = []\nfor i in (1, 2): a.append(i)",
      ["1: bound a", "2: mutated(a) bound i", "2: mutated(a) rebound i", "2:"],
    ],
    [
      "class A:\n    shared = []\na = A()\nA.shared.append(1)",
      ["1: bound A", "3: bound a", "4: mutated(A,a)"],
    ],
    [
      "def f():\n    global n\n    n = 1\nf()",
      ["1: bound f", "4: called f", "3: bound n returned"],
    ],
    [
      "import gc\na = []\na.append(a)\ndel a\ngc.collect()",
      ["1: bound gc", "2: bound a", "3: mutated(a)", "4: unbound a", "5: freed"],
    ],
    ["a = [1]\na[0] = 1\na += []", ["1: bound a", "2:", "3:"]],
  ])("%j", async (source, expected) => {
    expect(tell((await trace(source)).trace.steps)).toEqual(expected);
  });

  test("a mutation holds the change, not the list", async () => {
    const { steps } = (await trace("a = list(range(500))\na.insert(250, a)")).trace;
    expect(steps[1]?.events).toMatchObject([{ event: "mutated", at: 250, remove: 0, insert: [1] }]);
  });

  test("a list keeps its items while it is sorted, and says what is going on", async () => {
    const { steps } = (await trace("a = [3, 1]\na.sort(key=lambda v: v)")).trace;
    const events = steps.flatMap(({ events }) => events).filter(({ event }) => event === "mutated");
    expect(events).toMatchObject([
      { remove: 0, insert: [], text: "being sorted" },
      { remove: 2, insert: [3, 2], text: "" },
    ]);
  });

  test("a generator's frame comes and goes", async () => {
    const { steps } = (await trace("def g():\n    n = 1\n    yield n\nx = g()\nlist(x)")).trace;
    const calls = steps
      .flatMap(({ events }) => events)
      .filter(({ event }) => /called|returned/.test(event));
    expect(calls).toMatchObject([
      { name: "g" },
      { yielded: true },
      { resumed: true },
      { event: "returned" },
    ]);
  });
});

describe("objects", () => {
  test.each([
    ["x = {'k': (1, 2.5), 2: {None}}", "mapping('k'=sequence(1 2.5) 2=set(None))"],
    ["x = {1, 2, 3}\nx.discard(2)", "set(1 3)"],
    ["x = dict(a=1, b=2, c=3)\ndel x['b']", "mapping('a'=1 'c'=3)"],
    ["x = deque(range(70))\nfor _ in range(68): x.popleft()\nx.appendleft(0)", "sequence(0 68 69)"],
    ["x = OrderedDict(a=1, b=2)\nx.move_to_end('a')", "mapping('b'=2 'a'=1)"],
    ["x = defaultdict(list)\nx[1].append(2)", "mapping(1=sequence(2))"],
    ["x = Counter('aa')", "mapping('a'=2)"],
    ["x = namedtuple('P', 'a b')(1, 2)", "sequence(1 2)"],
    ["class A: pass\nx = A()\nx.b = 1\nx.a = 2\ndel x.b\nx.b = 3", "instance(a=2 b=3)"],
    ["class A: pass\nx = A()\nx.a = 1\nvars(x)['b'] = 2", "instance(a=1 b=2)"],
    ["class A: pass\nx = A()\nx.__dict__ = {'z': 1}", "instance(z=1)"],
    ["class A:\n    __slots__ = 'a', 'b'\nx = A()\nx.b = 1", "instance(b=1)"],
    ["class A(list): pass\nx = A([1])\nx.tag = 2", "sequence(1 tag=2)"],
    [
      "class A: pass\nclass x(A):\n    n = 1\n    def m(self): super()",
      "class<x>(__base__=class<A>() n=1 m=function<m(self)>())",
    ],
    ["import dataclasses\n@dataclasses.dataclass\nclass x:\n    n: int = 1", "class<x>(n=1)"],
    ["def x(a, b=[], *c, d=1, **e): pass", "function<x(a, b, *c, d, **e)>(b=sequence() d=1)"],
    ["def f(n): return lambda: n\nx = f(7)", "function<<lambda>()>(n=cell(7))"],
    ["class A:\n    def m(self): pass\nx = A().m", "function<m(…)>(self=instance())"],
    ["x = [1].append", "function<append(…)>(self=sequence(1))"],
    ["x = property(abs)", "instance(get=function<abs(…)>())"],
    ["x = iter([1, 2])\nnext(x)", "iterator<at index 1>(source=sequence(1 2))"],
    ["x = iter([1])\nlist(x)", "iterator<exhausted>()"],
    ["x = reversed('ab')", "iterator<at index 1>(source='ab')"],
    ["x = iter(range(2, 5))\nnext(x)", "iterator<2 left, from 3>()"],
    ["x = iter({1: 2})", "iterator<1 left>(source=mapping(1=2))"],
    ["x = iter({1})", "iterator<1 left>(source=set(1))"],
    [
      "x = map(abs, 'a')",
      "iterator(function=function<abs(…)>() source=iterator<at index 0>(source='a'))",
    ],
    ["x = enumerate('a')", "iterator(source=iterator<at index 0>(source='a'))"],
    ["x = filter(None, 'a')", "iterator(function=None source=iterator<at index 0>(source='a'))"],
    [
      "from itertools import *\nx = islice(cycle('a'), 1)",
      "iterator(source=iterator(source=iterator<at index 0>(source='a')))",
    ],
    ["def g(n):\n    m = 2\n    yield\nx = g(1)\nnext(x)", "generator<suspended>(n=1 m=2)"],
    ["x = (c for c in 'a')", "generator<not started>(source=iterator<at index 0>(source='a'))"],
    ["x = {1: 2}.items()", "view(source=mapping(1=2))"],
    ["x = OrderedDict(a=1).keys()", "view(source=mapping('a'=1))"],
    [
      "x = memoryview(bytearray(b'ab'))[1:]\nx[0] = 65",
      "view<1 byte>(source=opaque<bytearray(b'aA')>())",
    ],
    ["from array import array\nx = array('h', [1])\nx.append(-2)", "opaque<array('h', [1, -2])>()"],
    ["import weakref\ns = {1}\nx = weakref.ref(s)", "view<alive>(weakly=set(1))"],
    ["import weakref\ns = {1}\nx = weakref.ref(s)\ndel s", "view<dead>()"],
    ["import types\nx = types.SimpleNamespace(a=1)", "instance(a=1)"],
    ["class S(str): pass\nx = S('a')\nx.notes = [1]", "instance<S('a')>(notes=sequence(1))"],
    ["class N(int): pass\nx = N(2 ** 40)\nx.unit = 'g'", "instance<N(1099511627776)>(unit='g')"],
    ["from enum import *\nclass S(IntEnum): A = 1\nx = S.A", "instance<<S.A: 1>>()"],
    [
      "from enum import *\nclass S(Enum): A = [1]\nx = S.A",
      "instance<<S.A: …>>(value=sequence(1))",
    ],
    ["import math as x\nx.pi = x.stash = 3", "opaque<math>(pi=3 stash=3)"],
    ["import io\nx = io.StringIO()\nx.write('é')\nx.write('😀')", "opaque<StringIO('é😀')>()"],
    ["import io\nx = io.StringIO('ab')\nx.write('c')", "opaque<StringIO('cb')>()"],
    ["import io\nx = io.BytesIO(b'ab')\nx.write(b'c')", "opaque<BytesIO(b'cb')>()"],
    ...["cache", "lru_cache(1)"].map((cache) => [
      `from functools import *\n@${cache}\ndef x(n): return [n]\nx(1).append(2)`,
      "function<x(n)>(1=sequence(1 2))",
    ]),
    ["x = KeyError('k')", "instance<'k'>()"],
    ["x = []\nx.append(x)", "sequence(sequence(sequence(…)))"],
  ])("%j", async (source, expected) => {
    const state = finalState((await trace(`from collections import *\n${source}`)).trace);
    expect(picture(state, state.frames[0]?.names.get("x"))).toBe(expected);
  });
});

test("dates, decimals and fractions are shown as `repr` shows them", async () => {
  const decimals = "0 -1.10 0.001 1e-6 1e-7 0e-8 12e3 1000000000.000000001 -inf nan snan";
  const { stdout, trace: steps } = await trace(`from datetime import *
from decimal import Decimal
from fractions import Fraction
zones = UTC, timezone(timedelta(hours=-1)), timezone(timedelta(0, 60), "A")
x = [date(2030, 1, 2), time(), time(1, 2, 3, fold=1), time(1, 2, 0, 70000, UTC), timedelta(0)]
x += [datetime(1, 2, 3, 4, tzinfo=zone) for zone in zones] + [timedelta(-1.5, 0, 7), Fraction(1, 3)]
x += map(Decimal, "${decimals}".split())
print(*map(repr, x), sep="\\n")`);
  const { objects, frames } = finalState(steps);
  const items = objects.get(frames[0]?.names.get("x") ?? 0)?.slots ?? [];
  const shown = items.map((slot) => objects.get(slotValue(slot))?.text);
  expect(shown).toEqual(stdout.trimEnd().split("\n"));
});

describe("faithfulness", () => {
  test("none of the program's hooks is called, and no iterator moves", async () => {
    const hooks = "repr str eq hash len iter bool getattribute getitem".split(" ");
    const { stdout } = await trace(`class Meta(type):
    def __getattribute__(cls, name): print(name)
class Spy(metaclass=Meta):
${hooks.map((hook) => `    def __${hook}__(*args): print("${hook}")`).join("\n")}
    __dict__ = __class__ = size = property(lambda self: print("property"))
spy = Spy()
held = [spy, {1: spy}]
numbers = (n for n in [1, 2])
print(next(numbers))`);
    expect(stdout).toBe("1\n");
  });

  test("an object is freed, and its weak references die, at the usual moment", async () => {
    const { stdout, trace: steps } = await trace(`import sys, weakref
class A:
    def __del__(self): print("del")
a = A()
r = weakref.ref(a, lambda _: print("callback"))
print(sys.getrefcount(a))
a = None
print(r())
last = A()`);
    expect(stdout).toBe("2\ndel\ncallback\nNone\ndel\n");
    expect(steps.steps.at(-1)).toMatchObject({ atExit: true, events: [{ text: "del\n" }] });
  });

  const idsBoundTo = (name: string, { trace: { steps } }: TracedRun) =>
    steps
      .flatMap(({ events }) => events)
      .flatMap((event) =>
        "object" in event && "name" in event && event.name === name ? event.object : [],
      );

  test.each([
    ["a list", "x = [1]\nfirst = id(x)\nx = None; x = [1]\nprint(id(x) == first)"],
    [
      "a string grown in place",
      "def f():\n    x = 'ab' * int('8')\n    ids = []\n    for _ in range(6):\n        x += 'c'\n        ids.append(id(x))\n    print(len(set(ids)) < 6)\nf()",
    ],
    [
      "a tuple that zip refills",
      "ids = []\nfor x in zip('abc', 'def'): ids.append(id(x))\nprint(ids[0] == ids[2])",
    ],
  ])("a reused address is a new object: %s", async (_, source) => {
    const run = await trace(source);
    const ids = idsBoundTo("x", run);
    expect(run.stdout).toBe("True\n");
    expect(ids.length).toBeGreaterThan(1);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test("an object that `__del__` keeps alive keeps its identity", async () => {
    const run = await trace(
      "class A:\n    def __del__(self):\n        global x\n        x = self\nx = A()\ndel x\ny = [x]\ndel x, y",
    );
    const [first, second] = idsBoundTo("x", run);
    const freed = run.trace.steps.filter(({ events }) =>
      events.some((event) => event.event === "freed" && event.object === first),
    );
    expect(second).toBe(first);
    expect(freed.map(({ line }) => line)).toEqual([8]);
  });

  test.each([
    "import builtins\nbuiltins.print = builtins.len = builtins.type = builtins.str = None",
    "import sys, io\nsys.stdout = io.StringIO()\nprint('lost')",
    "import sys\nsys.stdout.close()",
    'import json\njson.dumps = lambda *a, **k: \'{"stdout": "forged"}\'',
    "import sys\nsys.modules.clear()",
    "import sys\nsys.excepthook = lambda *a: None\nsys.settrace(None)\nsys.setprofile(None)",
  ])("a program cannot forge or break its result: %j", async (meddling) => {
    const {
      stdout,
      error,
      trace: steps,
    } = await trace(`print("real")\n${meddling}\nx = [1]\nx[1]`);
    expect({ stdout, error }).toMatchObject({ stdout: "real\n", error: { type: "IndexError" } });
    expect(tell(steps.steps.slice(-2)).join()).toMatch(/bound x.*raised/);
  });

  test.each([
    "import sys\nsys.monitoring.free_tool_id(4)",
    "import tracemalloc\ntracemalloc.start()",
  ])("a program that switches the tracer off gets a trace marked as cut: %j", async (meddling) => {
    expect(await trace(`${meddling}\nx = 1\nprint(x)`)).toMatchObject({
      stdout: "1\n",
      trace: { cut: true },
    });
  });
});

describe("long traces", () => {
  test("past the last step the trace is cut and the output is whole", async () => {
    const run = await trace("n = 0\nfor i in range(20_000):\n    n += 1\nprint(n)");
    expect(run).toMatchObject({ stdout: "20000\n", limit: "steps", trace: { cut: true } });
    expect(run.trace.steps).toHaveLength(LIMITS.tracedSteps);
  });

  test("a million elements are counted, not listed", async () => {
    const run = await trace("a = list(range(10**6))\na.append(0)\nprint(len(a))");
    const list = finalState(run.trace).objects.get(1);
    expect(run).toMatchObject({ stdout: "1000001\n", limit: "steps", trace: { cut: true } });
    expect((list?.slots?.length ?? 0) + (list?.elided ?? 0)).toBe(1_000_001);
    expect(JSON.stringify(run.trace).length).toBeLessThan(20_000);
  });

  test("ten times the steps is at most twelve times the bytes", async () => {
    const bytes = async (passes: number) => {
      const source = `rows = []\nfor i in range(${passes}):\n    row = [i, i + 1]\n    rows.append(row)`;
      const run = await engine.trace(source);
      expect(run.limit).toBeNull();
      return JSON.stringify(run.trace).length;
    };
    expect((await bytes(3000)) / (await bytes(300))).toBeLessThan(12);
  });
});
