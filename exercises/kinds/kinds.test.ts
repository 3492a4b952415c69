import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { createEngine } from "@/engine/engine";
import { packagePath } from "@/engine/package-root";
import type { KindId } from "../exercise";
import {
  AnswerError,
  answerFor,
  answerInWords,
  answerText,
  rightAnswer,
  judgeAnswer,
} from "../judge";
import { programJudge } from "../judge-program";
import { parseExercise } from "../parse";
import { prepare } from "../prepare";
import { questionOf } from "../question";
import { exerciseOf, repairOf } from "../testing/markdown";
import type { Judgement } from "../types";
import { variantOf } from "../variants";
import type { Graph, Question } from "./forms";
import { KIND_IDS } from "./registry";

const engine = createEngine({ workers: 1 });
afterAll(() => engine.close());

async function posed<Kind extends KindId>(markdown: string) {
  const { exercise, problems } = parseExercise(markdown);
  if (!exercise) throw new Error(problems[0]?.message);
  const variant = variantOf(exercise, 0);
  const prepared = await prepare(engine, variant);
  return {
    variant,
    prepared,
    question: questionOf(variant, prepared) as Question<Kind>,
    judge: async (answer: unknown, withheld = false) =>
      (await judgeAnswer(variant, prepared, answer, { engine, withheld })).judgement,
  };
}

const beliefs = ({ diagnosis }: Judgement) =>
  diagnosis.map((each) => each.beliefs.map(({ id }) => id).join("+"));
const rights = ({ parts }: Judgement) => parts.map(({ right }) => right);

const ALIAS = "a = [1]\nb = a\nb[0] = 40 + 2";

test.each([
  ["output", exerciseOf(`${ALIAS}\nprint(a)`)],
  ["choice", exerciseOf(`${ALIAS}\nprint(a)`, "kind: choice")],
  ["session", exerciseOf(`${ALIAS}\na`.replace(/^/gm, ">>> "))],
  ["checkpoint", exerciseOf(`${ALIAS}  # checkpoint: a; a is b`)],
  ["arrows", exerciseOf(`${ALIAS}  # arrows`)],
])("%s: Python's answer is right, and a belief's is diagnosed", async (kind, markdown) => {
  const { variant, prepared, question, judge } = await posed(markdown);
  expect(question.kind).toBe(kind);
  expect(question.code).not.toContain("#");
  if (kind !== "choice" && kind !== "arrows") expect(JSON.stringify(question)).not.toContain("42");
  expect(await judge(answerFor(variant, prepared, null))).toMatchObject({
    verdict: "correct",
    score: 1,
    diagnosis: [],
  });
  expect(beliefs(await judge(answerFor(variant, prepared, "assignment-copies")))[0]).toBe(
    "assignment-copies",
  );
  for (const junk of [null, "[42]", { code: "" }, { blanks: [1] }, { text: "a".repeat(17_000) }])
    await expect(judge(junk)).rejects.toThrow(AnswerError);
});

test("output: like answers are filed under one text", async () => {
  const { variant } = await posed(exerciseOf("print(1)"));
  expect(answerText(variant, { text: " [“a”,{2,1}]\r\n", exception: "raises KeyError: k" })).toBe(
    "['a', {1, 2}]\nKeyError",
  );
});

describe("choice", () => {
  test.each([
    "print('hi')",
    "print(True)",
    "[][0]",
    "print({'a': 1, 'b': 2})",
    `${ALIAS}\nb += [3]\nprint(a, b, a is b)`,
  ])("%s has three to five options, of which one is right", async (code) => {
    const { question, judge } = await posed<"choice">(exerciseOf(code, "kind: choice"));
    const judged = await Promise.all(question.options.map((option) => judge(option)));
    expect(
      judged
        .map(({ verdict }) => verdict)
        .sort()
        .join(" "),
    ).toMatch(/^correct( wrong){2,4}$/);
  });
});

describe("session", () => {
  const SESSION = exerciseOf(
    ">>> t = (['a'],)\n>>> t[0].append('b')\n>>> t[0] += ['c']\n>>> for s in t[0][:2]:\n...     s\n>>> t[0][2]",
  );
  const RIGHT = ["", "", "TypeError", "'a'\n'b'", '"c"'];
  const changed = (...edits: [number, string][]) => ({
    blanks: edits.reduce((blanks, [at, text]) => blanks.with(at, text), RIGHT),
  });

  test("goes on after an exception, echoes in a loop, and credits the share that is right", async () => {
    const { question, judge } = await posed<"session">(SESSION);
    expect(question.entries.map(({ open }) => open)).toEqual([false, true, true, true, true]);
    expect((await judge(changed())).verdict).toBe("correct");
    expect((await judge(changed([1, "nothing"]))).verdict).toBe("correct");
    const partly = await judge(changed([4, "IndexError"]));
    expect(partly).toMatchObject({ verdict: "wrong", score: 0.75 });
    expect(rights(partly)).toEqual([true, true, true, true, false]);
    expect(beliefs(partly)).toContain("failed-statement-does-nothing");
    await expect(judge({ blanks: [""] })).rejects.toThrow("5 blanks");
  });

  test("a slip is told only where it confirms nothing", async () => {
    const { judge } = await posed(SESSION);
    expect(await judge(changed([1, "None"]))).toMatchObject({ verdict: "slip", parts: [] });
    expect((await judge(changed([4, "c"]))).advice).toContain("t[0][2]");
    expect((await judge(changed([1, "None"], [4, "c"]), true)).verdict).toBe("correct");
    expect(await judge(changed([2, ""], [4, "c"]))).toMatchObject({
      verdict: "wrong",
      score: 0.75,
    });
  });
});

test("checkpoint: each value is the one after its line first runs, in a function too", async () => {
  const code =
    "def f(items):\n    items.append('x')  # checkpoint: items; items is a; items[5]\na = []\nf(a)\nf(a)  # checkpoint: a";
  const { question, judge } = await posed<"checkpoint">(exerciseOf(code));
  expect(question.blanks.map(({ line, yesOrNo }) => [line, yesOrNo])).toEqual([
    [2, false],
    [2, true],
    [2, false],
    [5, false],
  ]);
  expect((await judge({ blanks: ["['x']", "True", "IndexError", '["x","x"]'] })).verdict).toBe(
    "correct",
  );
  const copied = await judge({ blanks: ["['x']", "False", "IndexError", "[]"] });
  expect([copied.score, beliefs(copied)[0]]).toEqual([0.5, "call-copies"]);
});

describe("arrows", () => {
  const list = (...slots: (number | null)[]) => ({
    type: "list",
    atom: false,
    text: null,
    slots: slots.map((to, at) => ({ label: String(at), text: null, to })),
  });
  const FIVE = { type: "int", atom: true, text: "5", slots: [] };
  const graph = (ends: (number | null)[], ...objects: Graph["objects"]) => ({
    names: ends.map((to, at) => ({ name: "abmn"[at], to })),
    objects,
  });

  test("is judged by shape: order, spare objects and equal atoms do not count", async () => {
    const { judge } = await posed(exerciseOf("a = [[]]\nb = a[:]\nm = n = 5  # arrows\nb.clear()"));
    expect((await judge(graph([0, 1, 3, 3], list(2), list(2), list(), FIVE))).verdict).toBe(
      "correct",
    );
    expect(
      (await judge(graph([4, 3, 0, 5], FIVE, list(), list(null), list(1), list(1), FIVE))).verdict,
    ).toBe("correct");
    const deep = await judge(graph([0, 1, 4, 4], list(2), list(3), list(), list(), FIVE));
    expect([rights(deep), beliefs(deep)[0]]).toEqual([
      [true, false, true, true],
      "shallow-is-deep",
    ]);
    expect((await judge(graph([0, 0, 2, 2], list(1), list(), FIVE))).verdict).toBe("wrong");
    for (const loose of [null, 99])
      expect((await judge(graph([0, 1, 3, 3], list(2), list(loose), list(), FIVE))).verdict).toBe(
        "slip",
      );
  });

  test("offers each shape once and without arrows, and takes a cycle", async () => {
    const { question, judge } = await posed<"arrows">(
      exerciseOf("a = []\nb = [a]\na.append(b)  # arrows"),
    );
    expect(question.shapes.filter(({ slots }) => slots.length === 1)).toEqual([list(null)]);
    expect((await judge(graph([0, 1], list(1), list(0)))).verdict).toBe("correct");
    expect((await judge(graph([0, 1], list(0), list(1)))).verdict).toBe("wrong");
  });

  test("offers no piece that only a rare reading of a belief would draw", async () => {
    const code = "class N:\n  def __init__(self):\n    self.v = 1\na = N()  # arrows";
    const { question } = await posed<"arrows">(exerciseOf(code));
    expect(question.shapes.map(({ slots }) => slots.length)).toEqual([1]);
  });

  test.each([
    ["a = b = c = [1]\nm = n = 5", ["a → [1]", "m → 5", "n → 5", "a, b and c are one list"]],
    ["a = [[0]]\nb = [[0]]", ["a → [[0]]", "b → [[0]]", "No object is shared"]],
    ["a = {'k': [[]] * 2}", ["a → {'k': [[], []]}", "a['k'][0] and a['k'][1] are one list"]],
    [
      "class N: pass\n@lambda f: f()\ndef f():\n  n = N()\n  n.next = n",
      ["n in f → N(next=...)", "n in f and n.next in f are one N"],
    ],
  ])("is put in words: %j", async (code, lines) => {
    const { variant, prepared } = await posed(exerciseOf(`${code}  # arrows`));
    expect(answerInWords(variant, prepared, rightAnswer(prepared)).split("\n")).toEqual(lines);
  });
});

describe("repair", () => {
  const program = (copy: string) => `a = [1]\nb = ${copy}\nb.append(2)\nprint(a, "done")`;
  const REPAIR = repairOf(
    program("a"),
    'assert a == [1], "Keep a."\nassert len(b) == 2 and b is not a',
    program("a[:]"),
  );
  const forged = JSON.stringify({ at: 0, seal: "", results: [] }).replaceAll(":", ": ");

  test("shows neither checks nor solution, and names the checks that fail", async () => {
    const { question, judge } = await posed(REPAIR);
    expect(question).toEqual({ kind: "repair", code: `${program("a")}\n` });
    expect((await judge({ code: program("(a)") })).parts).toMatchObject([
      { label: "Keep a.", right: false },
      { label: "Check 2", right: false },
    ]);
  });

  test.each([
    ["correct", program("list(a)")],
    ["correct", program("a.copy()").replace('"done"', "“done”")],
    ["correct", `${program("a[:]")}\nimport io, sys\nsys.stdout = io.StringIO()`],
    ["slip", program("a")],
    ["slip", program("a[:")],
    ["slip", `import pandas\n${program("a[:]")}`],
    ["slip", "import numpy\nclass B:\n  def __len__(self): return numpy.fft\na, b = [1], B()"],
    ["slip", "class B:\n  def __len__(self): import pandas\na, b = [1], B()"],
    ["wrong", "print('[1] done')"],
    ["wrong", `print('\\x1e${forged}\\x1f')\nraise SystemExit`],
    ["wrong", "import builtins\nbuiltins.len = lambda _: 2\na, b = [1], []"],
    ["wrong", `${program("a[:]")}\n1 / 0`],
    ["wrong", "while True: print(1)"],
  ])("%s: %j", async (verdict, code) => {
    const { judge } = await posed(REPAIR);
    expect((await judge({ code })).verdict).toBe(verdict);
  });

  const adder = (body: string) => `def add(item, cart=[]):\n    ${body}`;
  const ADD = repairOf(
    adder("cart.append(item)\n    return cart"),
    [
      'assert add("fig") == ["fig"]',
      'second = add("nut")',
      'assert len(second) > 0 and ["nut"] == second, "Start empty."',
      'assert add("a") is not add("b")',
      'for item in "xy":\n    assert all(each == item for each in add(item))',
    ].join("\n"),
    adder("return cart + [item]"),
  );

  test("a failed check tells what it got and how, and never what it expected", async () => {
    const { judge } = await posed(ADD);
    const { parts } = await judge({ code: adder("cart += [item]\n    return cart") });
    expect(parts.map((part) => part.failedCheck)).toMatchObject([
      undefined,
      {
        got: [{ source: "second", text: "['fig', 'nut']" }],
        replay: "add('fig')\nsecond = add('nut')\nlen(second)",
      },
      { got: [{ source: "add('a')" }, { source: "add('b')" }], note: "They are one object." },
      { got: [{ text: "False" }], replay: null },
    ]);
    const [first] = (await judge({ code: adder("return cart[item]") })).parts;
    expect(first?.failedCheck).toMatchObject({
      note: expect.stringMatching(/^TypeError on line 2: list indices/),
      replay: "got = add('fig')",
    });
  });

  const withEquality = (base: string, equals: string, result: string) =>
    `class It(${base}):\n    def __eq__(self, other): return ${equals}\n${adder(`return ${result}`)}`;

  test.each([
    ["wrong", withEquality("list", "True", "It([item])")],
    ["wrong", withEquality("", "True", "[It()]")],
    ["wrong", withEquality("", "isinstance(other, str)", "[It()]")],
    ["wrong", withEquality("list", "type(other) is list", "It([item])")],
    ["correct", withEquality("list", "list(self) == other", "It([item])")],
    ["correct", withEquality("str", "self.lower() == other.lower()", "[It(item)]")],
  ])("equality of one's own is %s: %j", async (verdict, code) => {
    const { judge } = await posed(ADD);
    expect((await judge({ code })).verdict).toBe(verdict);
  });
});

describe("an answer that a misconception gives is never a slip", () => {
  const MOVED = "d = {'a': 1, 'b': 2, 'c': 3}\ne = d\ne['a'] = e.pop('a')";
  const [believed, unexplained] = ["{'a': 1, 'b': 2, 'c': 3}", "{'c': 3, 'b': 2, 'a': 1}"];
  const lastBlank = (count: number) => (text: string) => ({
    blanks: [...Array<string>(count - 1).fill(""), text],
  });

  test.each([
    ["output", exerciseOf(`${MOVED}\nprint(d)`), (text: string) => ({ text })],
    ["session", exerciseOf(`${MOVED}\nd`.replace(/^/gm, ">>> ")), lastBlank(4)],
    ["checkpoint", exerciseOf(`${MOVED}  # checkpoint: d`), lastBlank(1)],
  ])("%s", async (_, markdown, answer) => {
    const { judge } = await posed(markdown);
    for (const withheld of [false, true]) {
      for (const text of [believed, believed.replaceAll("'", "")]) {
        const judgement = await judge(answer(text), withheld);
        expect(judgement).toMatchObject({ verdict: "wrong", score: 0 });
        expect(beliefs(judgement)).toContain("assignment-copies");
      }
    }
    expect((await judge(answer(unexplained))).verdict).toBe("slip");
    expect((await judge(answer("{b: 2, c: 3, a: 1}"), true)).verdict).toBe("correct");
  });

  test("a choice offers it", async () => {
    const { question } = await posed<"choice">(exerciseOf(`${MOVED}\nprint(d)`, "kind: choice"));
    expect(question.options.map(({ text }) => text)).toContain(believed);
  });

  test("a program that is no exercise", async () => {
    const { judge } = await programJudge(engine, `${MOVED}\nprint(d)`);
    expect(beliefs(await judge(believed))).toContain("assignment-copies");
    expect((await judge(unexplained)).verdict).toBe("slip");
  });
});

test.each(KIND_IDS)("the kind %s has a starter of its own in content/starters", (kind) => {
  const markdown = readFileSync(packagePath("content", "starters", `${kind}.md`), "utf8");
  expect(parseExercise(markdown)).toMatchObject({ exercise: { kind }, problems: [] });
});
