import { describe, expect, test } from "vitest";
import { z } from "zod";
import { EngineCallError, sharedEngine } from "./engine";
import { limitMessage } from "./limit-messages";
import { LIMIT_NAMES, LIMITS } from "./limits";
import { explainFailure } from "./source/failure";
import { cleanSource } from "./source/paste";

const engine = sharedEngine();

describe("limits", () => {
  test.each([
    ["time", "while True: pass"],
    ["time", "sum(iter(int, 1))"],
    ["time", "while True:\n    try:\n        while True: pass\n    except BaseException: pass"],
    ["time", "class A:\n    def __del__(self):\n        while True: pass\na = A()"],
    ["output", "while True:\n    try: print('é' * 99)\n    except BaseException: pass"],
    ["memory", "a = [0] * 10**9"],
    ["memory", "a = [0] * 10**10"],
    ["memory", "a = 'ab' * 2**30"],
    ["memory", "a = list(range(10**12))"],
    ["memory", "a = []\nwhile True: a.append(bytes(10**7))"],
    ["depth", "a = []\nfor _ in range(100_000): a = [a]\nrepr(a)"],
    ["depth", "a = ()\nfor _ in range(300_000): a = (a,)\ndel a"],
  ])("%s stops %j, and the next run works", async (limit, source) => {
    const run = await engine.run(
      `print("before")\n${source}`,
      limit === "time" ? { timeMs: 60 } : {},
    );
    expect(run.limit).toBe(limit);
    expect(run.stdout).toMatch(/^before\n/);
    expect(Buffer.byteLength(run.stdout)).toBeLessThanOrEqual(LIMITS.outputBytes);
    expect(await engine.run("print(1)")).toEqual({ stdout: "1\n", error: null, limit: null });
  });

  test("a stopped program keeps the steps that it took", async () => {
    const { limit, trace } = await engine.trace("a = [1]\nsum(iter(int, 1))", { timeMs: 60 });
    expect({ limit, lines: trace.steps.map(({ line }) => line), cut: trace.cut }).toEqual({
      limit: "time",
      lines: [1, 2],
      cut: true,
    });
  });

  test("the size limit counts bytes", async () => {
    expect((await engine.run("#".repeat(LIMITS.sourceBytes))).limit).toBeNull();
    expect((await engine.trace(`#${"é".repeat(LIMITS.sourceBytes / 2)}`)).limit).toBe("size");
  });

  test("each has a message of its own", () => {
    expect(new Set(LIMIT_NAMES.map(limitMessage)).size).toBe(LIMIT_NAMES.length);
  });
});

describe("endings", () => {
  test.each([
    ["", null],
    ["import sys\nsys.exit()\nprint(1)", null],
    ["exit('why')", { type: "SystemExit", message: "why", line: 1 }],
    ["def f():\n    {}['k']\nf()", { type: "KeyError", message: "'k'", line: 2 }],
    ["import json\n\njson.loads('')", { type: "JSONDecodeError", line: 3 }],
    ["class E(Exception):\n    def __str__(self): 1 / 0\nraise E", { type: "E", line: 3 }],
    ["x = 1\r\nx = (", { type: "SyntaxError", line: 2 }],
    ["x = '\0'", { type: "SyntaxError" }],
    ["def f(): f()\nf()", { type: "RecursionError" }],
    [
      "class A:\n    def __repr__(self): return repr([self.a, A()])\n    a = 1\nprint(A())",
      { type: "RecursionError" },
    ],
    ["a = []; a.append(a); b = []; b.append(b)\na == b", { type: "RecursionError", line: 2 }],
  ])("%j", async (source, error) => {
    expect(await engine.trace(source)).toMatchObject({ stdout: "", error, limit: null });
  });
});

describe("a failure's cause is named", () => {
  test.each([
    ['print "hello"', /Python 2.*`print\(x\)`/],
    ["for i in xrange(3): pass", /Python 2.*`range`/],
    ["{}.has_key(1)", /Python 2.*`key in d`/],
    ["import cPickle", /Python 2.*`pickle`/],
    ["if 1 <> 2: pass", /Python 2.*`!=`/],
    ["def f():\nreturn 1", /lost its indentation.*line 2/],
    ["if 1:\n    a = 1\n  b = 2", /indentation of line 3/],
    ["if 1:\n\ta = 1\n        b = 2", /tabs and spaces/],
    ["import numpy.fft", /subset of NumPy, and `numpy.fft` is outside it/],
    ["from pandas.io import x", /`pandas` is not available/],
    ["name = input('Name? ')", /no keyboard/],
    ["open('data.txt')", /without files/],
    ["import ctypes", /raw memory/],
    ["def f(): f()\nf()", /recursion limit/],
  ])("%j", async (source, cause) => {
    expect(explainFailure(source, await engine.run(source))).toMatch(cause);
  });

  test.each(["print(long)", "print('print x'", "raise FileNotFoundError('mine')", "[].push(1)"])(
    "and none is invented for %j",
    async (source) => expect(explainFailure(source, await engine.run(source))).toBeNull(),
  );
});

describe("a program that needs what Namesake lacks", () => {
  test("a missing module is named, unless the program catches the error", async () => {
    const { unsupported } = await engine.run("from pandas.io import x");
    expect(unsupported).toEqual({ kind: "module", name: "pandas" });
    const caught = await engine.run("try: import pandas\nexcept ImportError: print('no')");
    expect(caught).toEqual({ stdout: "no\n", error: null, limit: null });
  });

  test("no handler sees a refusal by NumPy", async () => {
    const source = `import numpy as np
print("before")
try:
    np.fft.fft([1])
except BaseException:
    print("caught")
finally:
    print("finally")`;
    const run = await engine.trace(source);
    expect(run).toMatchObject({
      stdout: "before\n",
      error: { type: "Unsupported", line: 4 },
      unsupported: { kind: "numpy", name: "numpy.fft" },
    });
    expect(explainFailure(source, run)).toMatch(/subset of NumPy.*`numpy.fft`/);
  });
});

test("a pasted session prints its own results", async () => {
  const session = `>>> def tell(x):
...     print("got", x)
...
>>> t = ([1], "a;b")
>>> t[0] += [2]
Traceback (most recent call last):
  File "<stdin>", line 1, in <module>
TypeError: 'tuple' object does not support item assignment
>>> t  # changed?
([1, 2], 'a;b')
>>> tell(_[1])
got a;b
>>> n = None; n
>>> t[0].pop(), 3
(2, 3)
`;
  const results = session
    .split("\n")
    .filter((line) => !/^(>>>|\.\.\.|Traceback| {2}File)/.test(line));
  expect((await engine.run(cleanSource(session).source)).stdout).toBe(results.join("\n"));
});

test.each([
  ["randomSeed", "import random\nprint(random.random())"],
  ["clock", "import datetime\nprint(datetime.date.today())"],
  ["addresses", "print(id([]))"],
  ["addresses", "print(id(5))"],
  ["addresses", "print(object())"],
  ["addresses", "print(iter([]))"],
  ["hashSeed", "print(hash('a'))"],
])("runs repeat exactly, until %s varies", async (name, source) => {
  const { stdout } = await engine.run(source);
  expect((await engine.run(source)).stdout).toBe(stdout);
  expect((await engine.run(source, { vary: { [name]: 1 } })).stdout).not.toBe(stdout);
});

describe("typed input", () => {
  const source = "a = input('Name? ')\nb = input()\nprint([a, b])\ninput()";
  const input = "Zoë\r\n 2";

  test("is read line by line and echoed, alike in a run, a trace and a batch", async () => {
    const run = await engine.run(source, { input });
    expect(run).toMatchObject({
      stdout: "Name? Zoë\n 2\n['Zoë', ' 2']\n",
      error: { type: "EOFError", line: 4 },
    });
    expect(await engine.call("batch.run", source, z.unknown(), { input })).toEqual(run);
    const { trace, ...traced } = await engine.trace(source, { input });
    expect(traced).toEqual(run);
    expect(trace.steps[0]?.events.filter(({ event }) => event === "printed")).toEqual([
      { event: "printed", text: "Name? " },
      { event: "printed", text: "Zoë\n", typed: true },
    ]);
  });

  test("has a size limit", async () => {
    const { limit } = await engine.run(source, { input: "x".repeat(LIMITS.inputBytes + 1) });
    expect(limit).toBe("size");
  });
});

describe("Namesake's own Python", () => {
  test("answers a call", async () => {
    const run = await engine.call("batch.run", "print(1)\n1 / 0", z.unknown());
    expect(run).toEqual(await engine.run("print(1)\n1 / 0"));
  });

  test("ends a batch's endless program by counting", async () => {
    expect(await engine.call("batch.run", "while True: pass", z.unknown())).toMatchObject({
      limit: "time",
    });
  });

  test("fails as the engine's error, not as the program's", async () => {
    await expect(engine.call("batch.missing", null, z.unknown())).rejects.toThrow(EngineCallError);
    await expect(
      engine.run("1", { rewrite: { entry: "batch.missing", args: null } }),
    ).rejects.toThrow(/AttributeError/);
  });
});
