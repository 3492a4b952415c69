import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { createEngine } from "@/engine/engine";
import { KIND_IDS } from "../kinds/registry";
import { exerciseOf, repairOf } from "../testing/markdown";
import { checkExercise } from "./check";

const engine = createEngine({ workers: 1 });
afterAll(() => engine.close());

async function expectProblem(markdown: string, line: number, cause: string): Promise<void> {
  const { problems } = await checkExercise(engine, markdown);
  expect(problems).toEqual([{ line, message: expect.stringContaining(cause) }]);
}

async function expectSound(markdown: string): Promise<void> {
  expect((await checkExercise(engine, markdown)).problems).toEqual([]);
}

/** Lines are those of the program, which starts on the file's fourth. */
const atLine = (code: string, line: number, cause: string) =>
  expectProblem(exerciseOf(code), line + 3, cause);

test("the manual has a sound example of each kind", async () => {
  const manual = readFileSync(new URL("../../docs/authoring.md", import.meta.url), "utf8");
  const kinds = new Set();
  for (const [, example = ""] of manual.matchAll(/^````markdown\n([^]*?)^````$/gm)) {
    const { exercise, problems, warnings } = await checkExercise(engine, example);
    expect([...problems, ...warnings], example).toEqual([]);
    kinds.add(exercise?.kind);
  }
  expect([...kinds]).toEqual(KIND_IDS);
});

describe("a program", () => {
  test.each([
    ["a = 1\nprint(a", 2, "SyntaxError"],
    ["if 1:\nprint(1)", 2, "IndentationError"],
    ["print(1)\nprint($n)", 2, '$n is not declared under "vary"'],
    ["a = 1", 1, "no output"],
    ["print()", 1, "no output"],
    ["a = 1\ninput()", 2, "EOFError"],
    ["import pandas", 1, "pandas"],
    [
      "import numpy as np\nnp.random.seed(1)\nprint(np.random.rand(2))",
      2,
      "NumPy's random numbers",
    ],
    ["import numpy\nprint(numpy.zeros(2, numpy.uint8))", 2, "numpy.uint8"],
    ["while True: pass", 1, "2 s"],
    ["print('a' * 70_000)", 1, "64 KB"],
    ["print('a' * 20_000)", 1, "16 KB"],
    [`#${"a".repeat(33_000)}`, 1, "32 KB"],
    [">>> 1\n1", 2, "Leave the results out"],
    [">>> a = 1", 1, "no output"],
    [">>> a = [1,\n>>> 2]", 2, 'start it with "..."'],
    ["a = 1  # checkpoint: a = 2", 1, "lists expressions"],
    ["a = 1\nif a:  # checkpoint: a\n    pass", 2, "whole statement"],
    ["a = 1  # checkpoint: b is a", 1, "neither"],
    ["a = []\na[0]\nb = a  # checkpoint: b", 2, "raises IndexError"],
    ["a = []  # arrows\nb = a  # arrows", 2, "Exactly one"],
    ["a = [0] * 11  # arrows", 1, "Too much to draw"],
  ])("with a fault is refused (%#)", atLine);

  test("is run in every variant, and the one that fails is named", () =>
    expectProblem(
      exerciseOf("print($n)", "vary:", "  n: [1, 2, '3 +']"),
      8,
      "With $n = 3 +: SyntaxError",
    ));

  test("whose answer holds float noise gets a warning", async () => {
    const markdown = exerciseOf("a = [1.1]\nb = a\nb[0] += 2.2\nprint(a)");
    expect(await checkExercise(engine, markdown)).toMatchObject({
      problems: [],
      warnings: [{ message: expect.stringContaining("3.3000000000000003") }],
    });
  });

  test("that detects nothing gets a warning, and one that does is profiled", async () => {
    expect(await checkExercise(engine, exerciseOf("print(1)"))).toMatchObject({
      problems: [],
      warnings: [{ message: expect.stringContaining("detects no misconception") }],
    });
    const { detects } = await checkExercise(
      engine,
      exerciseOf("a = [1]\nb = a\nb[0] = 2\nprint(a)"),
    );
    expect(detects).toContain("assignment-copies");
  });
});

describe("an exception that the author may not expect", () => {
  const warningsOf = async (markdown: string) => {
    const { problems, warnings } = await checkExercise(engine, markdown);
    expect(problems).toEqual([]);
    return warnings.filter(({ message }) => message.includes("raises"));
  };

  test.each([
    [exerciseOf("s = $w\nprint(s)", "vary:", '  w: ["hi", "ho"]'), 8, 'write "$w"'],
    [exerciseOf("print($w)", "vary:", "  w: [1, café]"), 8, "$w becomes café"],
    [exerciseOf(">>> a = 1\n>>> [a, $w]", "vary:", "  w: [hi, ho]"), 9, 'write "$w"'],
    [exerciseOf("$a = 1\ndel $a\nprint($a)", "vary:", "  a: [x, y]"), 10, "name NameError in"],
    [exerciseOf("a = [1]\nprint(copy.copy(a))"), 5, "'copy' is not defined"],
    [exerciseOf("a = []\na.apend(1)"), 5, "'apend'"],
    [exerciseOf("print('a' + $n)", "vary:", "  n: ['1', '2']"), 8, "Every variant"],
    [exerciseOf("a = []  # checkpoint: b"), 4, "NameError"],
  ])("gets a warning that names the cause (%#)", async (markdown, line, cause) => {
    expect(await warningsOf(markdown)).toEqual([{ line, message: expect.stringContaining(cause) }]);
  });

  test.each([
    `${exerciseOf("(1,)[0] = 2")}## Explanation\nIt raises TypeError.`,
    exerciseOf("print([1][$n])", "vary:", "  n: 0..1"),
  ])("gets none where it looks meant (%#)", async (markdown) => {
    expect(await warningsOf(markdown)).toEqual([]);
  });
});

const FENCE = "```python\nprint(1)\n```\n";
const UNCALLED = "def test_a():\n    b = a\n\n    assert b == 2";

test.each<[string, ...string[]]>([
  [
    `---\ntitle: A: b\nlevel: easy\nvary:\n  n: 1-5\n---\n${FENCE.replace("1", "$n")}`,
    'Write: title: "A: b"',
    "1, 2 or 3",
    "Write n: 1..5",
  ],
  [
    `${exerciseOf("$op", "contrast:", "  op: [print([1]), print(1, 2)]")}## Explanation 1\nA\n## Explanation 2\nB`,
    'Write: op: ["print([1])", "print(1, 2)"]',
  ],
  [
    exerciseOf("print($a, $b)", "vary:", "  a, b: [[[1][0], 2], [3, 4]]"),
    '[["[1][0]", 2], [3, 4]]',
  ],
  [exerciseOf("print($n", "vary:", "\tn: 1..2"), "never a tab", "never closed"],
  [exerciseOf("print($n)", "vary:", "n: 1..2"), "two spaces"],
  [exerciseOf("print($n)", "vary:", "  n:1..2"), "space after the colon"],
  [exerciseOf("print($n)", "Vary:", "  n: 1..2"), 'Did you mean "vary"?'],
  [exerciseOf("print($n)", "vary:", "  n: [1, 2", "level: 0"), "Close each bracket", "1, 2 or 3"],
  [exerciseOf("print(1)", "topic:names", "level: 1"), "Write: topic: names"],
  [exerciseOf("print(1)", "level: 1", " topic: names"), "not indented"],
  [exerciseOf("print(1)", 'title: "Open', "level: 0"), 'Write: title: "Open"', "1, 2 or 3"],
  [`---\ntitle: \`a\` and b\n---\n${FENCE}`, 'Write: title: "`a` and b"'],
  [`---\nvary:\n  n: 1..2\n\n${exerciseOf("print($n)")}`, "no closing"],
  [exerciseOf("print($n)", "vary:", "  n: [max(1, 2), 3]"), "if it holds a comma"],
  [exerciseOf("s = $w", "vary:", '  w: ["good day", "bye now"]'), 'write "$w"'],
  [exerciseOf("print(“a”)"), "straight quotes"],
  [
    `${exerciseOf("print(1)")}## Explanation\nA\n# Next\n${FENCE}## Explanation\nB`,
    "holds only one",
  ],
  [`${exerciseOf("print(1)")}\n${exerciseOf("print(2)", "level: 2")}`, "holds only one"],
  [
    `# Week 1\n## Question 1\n${FENCE}## Question 2\n${FENCE}`,
    "Take this heading out",
    "holds only one",
  ],
  [`${exerciseOf("print(1)")}## Answer\n1`, "Leave it out"],
  [
    repairOf("a = 1", UNCALLED, "a = 2").replace("Checks", "Tests"),
    '"Checks"?',
    "Nothing calls test_a",
  ],
  [`${exerciseOf("a = 1")}## Checks\n${FENCE}`, '"## Solution"'],
])(
  "the first check tells each mistake, its remedy, and nothing else (%#)",
  async (text, ...told) => {
    const { problems } = await checkExercise(engine, text);
    expect(problems.map(({ message }) => message)).toEqual(
      told.map((each) => expect.stringContaining(each)),
    );
  },
);

test.each([
  [`${UNCALLED}\nassert a == 2`, 1],
  [`${UNCALLED}\ntest_a()`, 0],
])("asserts that never run get a warning (%#)", async (checks, count) => {
  const { problems, warnings } = await checkExercise(engine, repairOf("a = 1", checks, "a = 2"));
  expect([problems, warnings.length]).toEqual([[], count]);
});

test.each([
  [repairOf("a = 1", "assert a == 1", "a = 1"), 4, "already passes"],
  [repairOf("a = 1", "assert a\nassert a == 3", "a = 2"), 9, "solution fails this check"],
  [repairOf("a = 1", "a == 2", "a = 2"), 8, "at least one assert"],
  [repairOf("a = (", "assert a == 2", "a = 2"), 4, "SyntaxError"],
  [repairOf("a = 1", "assert a ==", "a = 2"), 8, "SyntaxError"],
  [repairOf("a = 1", "assert a == 2", "a = 2\nb"), 13, "raises NameError"],
])("an unsound repair is refused (%#)", expectProblem);

describe("output that would differ on another Python", () => {
  test.each([
    ["class A: pass\nprint(A())", 2, "address"],
    ["def f(): pass\nprint([f])", 2, "address"],
    ["g = (n for n in [1])\nprint(g)", 2, "address"],
    ["a = []\nprint(id(a))", 2, "address"],
    ["a = []\nprint(hex(id(a))[-3:])", 2, "address"],
    ["a, b = [], []\nprint(id(a) < id(b))", 2, "address"],
    ["print(1)\nprint({'a', 'b', 'c'})", 2, "hash seed"],
    ["s = set('ab')\nprint(list(s))", 1, "hash seed"],
    ["s = {'x', 'y'}\nprint(s.pop())", 1, "hash seed"],
    ["s = {'x', 'y'}\na, b = s\nprint(a)", 1, "hash seed"],
    ["print({1, 'a'})", 1, "hash seed"],
    ["print({(1, 'a'), (2, 'b')})", 1, "hash seed"],
    ["print({b'a', b'b'})", 1, "hash seed"],
    ["print(hash('a') % 2)", 1, "hash"],
    ["for n in {2**40, 1.5}:\n    print(n)", 1, "order of a set"],
    ["import time\nprint(time.time() > 0, int(time.time()))", 1, "clock"],
    ["from datetime import date\nprint(date.today().year)", 1, "clock"],
    ["import time\nt = time.perf_counter()\nprint(time.perf_counter() - t)", 1, "clock"],
    ["import random\nprint(random.random() < 0.5)", 1, "randomness"],
    ["from random import shuffle\na = [1, 2]\nshuffle(a)\nprint(a)", 1, "randomness"],
    ["import uuid\nprint(uuid.uuid4())", 1, "randomness"],
    ["import os\nprint(os.getpid())", 2, "machine"],
    ["import sys\nprint(sys.version_info[:2])", 2, "machine"],
    ["import sys\nprint(sys.getsizeof([]))", 2, "word size"],
    ["from sys import maxsize\nprint(maxsize)", 1, "word size"],
    ["print([].__sizeof__())", 1, "word size"],
    ["print(hash(2**40))", 1, "word size"],
    [">>> a = []\n>>> id(a)", 2, "address"],
    ["a = []  # checkpoint: id(a)", 1, "address"],
  ])("%s is refused", atLine);

  test.each([
    "import random\nrandom.seed(1)\nprint(random.randint(1, 6))",
    "import random\nprint(random.Random(1).random())",
    "import random\na = [1, 2]\nb = a\nrandom.shuffle(a)\nprint(a is b)",
    "from datetime import date\nprint(date(2020, 1, 1))",
    "time = [1]\nrandom = time\nprint(random)",
    "a = []\nb = a\nprint(id(a) == id(b), len({id(a), id(b)}))",
    "a = [1]\nbefore = id(a)\na += [2]\nprint(id(a) == before)",
    "print(sorted({'a', 'b'}), len({'a', 'b'}), {'a'}, {3, 1, 2})",
    "print({'a': 'b', 'c': 'd'}, \"{'a', 'b'}\", 'at 0x1234')",
    "print(hash((1, 2)) == hash((1, 2)))",
    "import sys\nprint(sys.getsizeof([]) < sys.getsizeof([1, 2]))",
    "a = 1000\nb = a\nprint(a is b, a is None)",
    "t = (1, [2])\nprint(t is (1, [2]))",
    "s = {'a', 'b'}  # arrows",
    "s = {'a'}\nprint({('a', 1)}, s.pop(), [1].pop(), {'k': 1}.pop('k'))",
    "def g():\n    try: yield\n    finally: print('closed')\nprint(list(g()))",
    "s = 'a'\nbefore = id(s)\nt = s\nprint(id(t) == before, int('1') is None)",
    "import copy\na = [1, 1, 'a', 'a']\nprint(copy.deepcopy(a) is a)",
    "gc = [1]\nprint(gc)",
    "def f(): f()\nf()",
  ])("%s is sound", (code) => expectSound(exerciseOf(code)));

  test.each([
    ["a = 256\nb = 256\nprint(a is b)", 3],
    ["a = 1000\nb = int('1000')\nprint(a is b)", 3],
    ["a = 'hi'\nb = 'hi'\nprint(id(a) == id(b))", 3],
    ["t = (1, 2)\nprint(t is t[:])", 2],
    ["t = (1, 2)\nprint(tuple(t) is t)", 2],
    ["a = len('ab')\nb = len('cd')\nprint(a is b)", 3],
    ["a = -5\nb = -5\nprint(a is b)", 3],
    ["a, b, c = 1, 1, 1\nprint(a is b is c)", 2],
    ["a, b = 5, 5\nx, y = id(a), id(b)\nprint(x == y)", 2],
    ["a = 5\nb = 5  # checkpoint: a is b", 2],
    ["print(id([]) == id([]))", 1],
    ["class A:\n    def __del__(self): print('gone')\na = A()\ndel a", 2],
    ["import sys\na = []\nprint(sys.getrefcount(a))", 3],
    ["import gc\nprint(gc.collect() >= 0)", 1],
    [
      "def g():\n    try: yield\n    finally: print('closed')\nx = g()\nnext(x)\ndel x\nprint('after')",
      3,
    ],
  ])("%s must be marked cpythonOnly", async (code, line) => {
    await atLine(code, line, "cpythonOnly");
    await expectSound(exerciseOf(code, "cpythonOnly: true"));
  });
});
