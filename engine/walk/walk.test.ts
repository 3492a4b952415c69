import fc from "fast-check";
import { expect, test } from "vitest";
import { believedTrace } from "../diagnosis/divergence";
import { diagnoser } from "../diagnosis/testing/runs";
import { sharedEngine } from "../engine";
import { ANSWERS } from "./scenes";
import { takeWalk } from "./testing/simulated-learner";
import type { Material, Mismatch } from "./types";
import { planWalk, rivalsAmong, type Walk } from "./walk";

const engine = sharedEngine();

/** `given` is the learner's whole answer. The programs here print one line. */
async function walkOf(source: string, given: string, rivals: Material["rivals"] = []) {
  const { trace, stdout, error } = await engine.trace(source);
  const mismatch: Mismatch = {
    at: { kind: "output", line: 1 },
    given,
    expected: error?.type ?? stdout.trim(),
    raises: given.endsWith("Error"),
  };
  return planWalk({ source, trace, mismatch, rivals }) ?? expect.unreachable();
}

/** Each has one line as Python reads it and, after the arrow, as the learner does. No model is used. */
const MISREADINGS = {
  "a copy": "a = [1]\nn = 0\nb = a -> b = a[:]\nn += 1\nb.append(n)\nc = [0]\nprint(a, c)",
  "an alias": "a = [1]\nb = list(a) -> b = a\nc = b\nc.append(2)\nprint(a)",
  "a miscount": "x = 3\ny = x * 2\nz = y + 1 -> z = y + 2\nw = z * 10\nv = w - y\nprint(v)",
  "a wrong slice": "v = [4, 5, 6]\nw = v[1:] -> w = v[:1]\nw.append(0)\nt = sum(w)\nprint(t)",
  "a wrong branch": "n = 2\nif n > 2: -> if n >= 2:\n    n = 9\nn += 1\nprint(n)",
  "an attribute":
    "class C:\n    def __init__(self, v):\n        self.v = v ->         self.v = v[:]\nv = []\nc = C(v)\nv.append(1)\nprint(c.v)",
  "a long loop":
    "t = 0\nfor i in range(200):\n    d = i % 3\n    t += d ->     t = d\n    e = -d\nprint(t)",
  "a result":
    "def f(n):\n    m = n + 1\n    return m // 2 ->     return m / 2\nk = f(2)\nj = k * 2\nprint(j)",
  "a backup that is put back":
    "v = [0]\nsaved = v -> saved = v[:]\nv[0] += 4\nn = len(v)\nv = saved\nprint(v)",
  "two attributes from one argument":
    "class B:\n    def __init__(self, v):\n        self.old = v ->         self.old = v[:]\n        self.new = v\nb = B([0])\nb.new[0] = 1\nprint(b.old)",
  "a method in a loop":
    "v = []\nfor n in (1, 2):\n    v.append(n) ->     v + [n]\nw = v\nprint(len(w))",
  "no exception": "t = ([1],)\nu = t[0]\nt[0] += [2] -> u += [2]\nprint(u)",
  "an exception": "a = [1]\nb = a\ndel a\nb.append(2) -> a.append(2)\nc = b\nprint(c)",
};

test.each(Object.entries(MISREADINGS))("ends at the misread line: %s", async (_, text) => {
  const line = text.split("\n").findIndex((each) => each.includes(" -> ")) + 1;
  const { trace, stdout, error } = await engine.trace(text.replace(/^.* -> /m, ""));
  const walk = await walkOf(text.replace(/ -> .*/, ""), error?.type ?? stdout.trim());
  const found = takeWalk(walk, { trace });
  expect(found).toMatchObject({ line, witness: { line } });
  expect(found.exchanges.length).toBeGreaterThanOrEqual(2);
});

test("a question says which call it is about, and when it goes back in the run", async () => {
  const source =
    "def f(n):\n    a = n + 1\n    b = a * 2\n    c = b - 3\n    return c * c\nx = f(2)\ny = f(x)\nprint(y)";
  const { trace, stdout } = await engine.trace(source.replace("n + 1", "n + 2"));
  const walk = await walkOf(source, stdout.trim());
  const { choices, exchanges } = takeWalk(walk, { trace });
  const asked = choices.map((_, count) => {
    const stage = walk.after(choices.slice(0, count));
    const { index, point } = walk.probeAfter(choices.slice(0, count)) ?? expect.unreachable();
    return { index, ...point.stop, text: stage && "question" in stage ? stage.question.text : "" };
  });
  const inside = asked.filter(({ within }) => within === "f");
  expect(inside.length).toBeGreaterThan(0);
  for (const { visit, text } of inside)
    expect(text).toContain(`In the call on line ${5 + visit}, `);
  const goesBack = asked.map(({ index }, at) => index < (asked[at - 1]?.index ?? 0));
  expect(goesBack).toContain(true);
  expect(asked.map(({ text }) => text.startsWith("Now an earlier step. "))).toEqual(goesBack);
  const inOrder = asked.toSorted((a, b) => a.index - b.index);
  expect(exchanges.map(({ question }) => question)).toEqual(
    inOrder.map(({ text }) => text.replace("Now an earlier step. ", "")),
  );
});

/** Every question that any taps lead to. */
function questionsOf(walk: Walk, choices: number[] = []): { text: string; options: string[] }[] {
  const stage = walk.after(choices);
  if (!stage || !("question" in stage)) return [];
  const later = stage.question.options.flatMap((_, at) => questionsOf(walk, [...choices, at]));
  return [stage.question, ...later];
}

test("a question offers two answers or more, and only one of them is true", async () => {
  const source =
    "class P:\n    def __init__(self, x):\n        self.x = x\nv = [P(0)]\nif P(0) in v:\n    print('seen')\nelse:\n    print('new')";
  const questions = questionsOf(await walkOf(source, "seen"));
  const vague = [ANSWERS.other, ANSWERS.unsure, ANSWERS.never];
  for (const { options } of questions)
    expect(options.filter((each) => !vague.includes(each)).length).toBeGreaterThan(1);
  const next = questions.find(({ text }) => text.includes("which line runs next"));
  expect(next?.text).toContain("not counting lines that it calls");
  expect(next?.options).not.toContain("Line 3");
});

test("a branch that ends its call is followed by the caller's line, offered once", async () => {
  const source = "def f(v):\n    if v: v.pop(); print(1)\nf([])\nprint(2)";
  const next = questionsOf(await walkOf(source, "1")).find(({ text }) => text.includes("next"));
  expect(next?.options.filter((each) => each.startsWith("Line 3"))).toEqual([
    "Line 3, back in the caller",
  ]);
});

test.each([
  ["for i in range(90):\n    t = 1 // (89 - i)\nprint(t)", "for the last time", "90th"],
  [
    "class V:\n    def __init__(self, n):\n        self.__n = n + 1\n    def get(self):\n        return self.__n\nv = V(1)\nprint(v.get())",
    "the private `__n` of",
    "_V__n",
  ],
])("a question speaks as a reader of the program would: %j", async (source, said, unsaid) => {
  const texts = questionsOf(await walkOf(source, "3916")).map(({ text }) => text);
  expect(texts.join()).toContain(said);
  expect(texts.join()).not.toContain(unsaid);
});

async function tie(source: string, given: string) {
  const diagnosis = (await diagnoser(source))(given);
  const rivals = await rivalsAmong(diagnosis, (each) => believedTrace(engine, source, each));
  expect(rivals.length).toBeGreaterThan(1);
  return { rivals, walk: await walkOf(source, given, rivals) };
}

test.each([
  ["def f(v):\n    v += [2]\na = [1]\nf(a)\nprint(a)\n", "[1]"],
  // No picture tells a tie between the names from a number that changes.
  ["a = 1\nb = a\nb += 1\nprint(a)\n", "2"],
])("tells apart the beliefs that give one answer: %j", async (source, given) => {
  const { rivals, walk } = await tie(source, given);
  for (const { hypothesis, trace } of rivals) {
    const found = takeWalk(walk, { trace, reason: hypothesis.claims?.[0]?.clause });
    expect(found).toMatchObject({ confirmed: true, standing: [hypothesis] });
  }
});

test("answers that no belief would give rule them all out", async () => {
  const source = "a = [1]\nb = a\nb += [2]\nprint(a)\n";
  const { walk } = await tie(source, "[1]");
  const { trace } = await engine.trace(source.replace("b += [2]", "pass"));
  expect(takeWalk(walk, { trace })).toMatchObject({
    standing: [],
    confirmed: false,
    line: 3,
    sure: true,
  });
});

test("someone who is never sure settles nothing", async () => {
  const source = "a = [1]\nb = a\nb += [2]\nprint(a)\n";
  const { walk, rivals } = await tie(source, "[1]");
  const learner = { trace: rivals[0]?.trace ?? expect.unreachable() };
  const found = takeWalk(walk, { ...learner, tap: (_, options) => options - 1 });
  expect(found).toMatchObject({ standing: null, confirmed: false, sure: false, witness: null });
});

test("any taps end within four questions, none asked twice, at a line that ran", async () => {
  const walks: Walk[] = [
    (await tie("def f(v):\n    v += [2]\na = [1]\nf(a)\nprint(a)\n", "[1]")).walk,
    await walkOf("a = [[]]\na.append(a)\ng = (x for x in a)\nn = id(a)\nprint(len(list(g)))", "5"),
    await walkOf("def f(n):\n    return f(n - 1) + 1 if n else 0\nprint(f(40))", "KeyError"),
    await walkOf("print(1)", "2"),
  ];
  const taps = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(...walks), taps, (walk, wanted) => {
      const choices: number[] = [];
      let stage = walk.after(choices);
      while (stage && "question" in stage) {
        const { options } = stage.question;
        expect(new Set(options).size).toBe(options.length);
        expect(walk.after([...choices, options.length])).toBeNull();
        choices.push((wanted[choices.length] ?? NaN) % options.length);
        stage = walk.after(choices);
      }
      const { statement, exchanges } = stage?.finding ?? expect.unreachable();
      expect(statement).not.toBe("");
      expect(new Set(exchanges.map(({ question }) => question)).size).toBe(choices.length);
      expect(walk.after([...choices, 0])).toBeNull();
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  [
    "v = [1]\nv = v + [2]\nv = v + [3]\nprint('v:', v)",
    "v: [1,2]",
    "Your `[1, 2]` is what `v` held before line 3.",
  ],
  [
    "s = 'a'\nfor c in 'bc':\n    s += c\nprint(s)",
    "ab",
    "Your `'ab'` is what `s` held before line 3 ran for the 2nd time.",
  ],
  ["a = 1\nb = 7\nprint(a)", "7", "Your `7` is what `b` holds at line 3, where `a` holds `1`."],
  ["v = [' a ']\nv = ['b']\nprint(v)", "['a']", null],
  ["n = 1\nn = 2\nprint(n * 11)", "12", null],
])("offers a plain observation only where it is true: %j", async (source, given, observation) => {
  expect((await walkOf(source, given)).observation).toBe(observation);
});
