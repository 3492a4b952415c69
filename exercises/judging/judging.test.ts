import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { auditClaims } from "@/engine/diagnosis/testing/truth";
import { createEngine } from "@/engine/engine";
import { programJudge } from "../judge-program";
import { canonicalText } from "./canonical";
import { comparePrediction, firstDifference, predictionOf } from "./prediction";
import * as samples from "./samples/typed-answers";
import { styleOf } from "./style";

const engine = createEngine({ workers: 1 });
afterAll(() => engine.close());

const RUNS = { seed: 5, numRuns: 500 };
const printed = (text: string, exception: string | null = null) => ({ text, exception });

function compare(output: string, typed: string, withheld = false) {
  return comparePrediction(printed(output), printed(typed), styleOf("print(value)"), withheld);
}

test("each answer of the model-labelled sample gets its verdict and its misconception", async () => {
  const lines = readFileSync(new URL("samples/answers.jsonl", import.meta.url), "utf8");
  for (const line of lines.trim().split("\n")) {
    const { code, answer, verdict, misconception } = JSON.parse(line);
    const judgement = await (await programJudge(engine, code)).judge(answer);
    expect(judgement.verdict, line).toBe(verdict);
    expect(Boolean(judgement.advice), line).toBe(verdict === "slip");
    if (verdict !== "wrong") expect(judgement.diagnosis, line).toEqual([]);
    const audits = await auditClaims(engine, code, judgement.diagnosis);
    expect(audits.filter(({ fault }) => fault)).toEqual([]);
    if (misconception)
      expect(judgement.diagnosis[0]?.beliefs, line).toMatchObject([{ id: misconception }]);
  }
});

test.each(Object.entries(samples))("typed answers: %s", async (_, programs) => {
  const misjudged = [];
  for (const { code, ...answers } of programs) {
    const key = predictionOf(await engine.run(code));
    for (const [label, typed] of Object.entries(answers)) {
      for (const text of typed) {
        const { verdict } = comparePrediction(key, printed(text), styleOf(code), false);
        if (verdict !== label) misjudged.push({ code, text, label, verdict });
      }
    }
  }
  expect(misjudged).toEqual([]);
});

test("the manual's examples get the verdicts that it gives", () => {
  const manual = readFileSync(new URL("../../docs/judging.md", import.meta.url), "utf8");
  const rows = [
    ...manual.replaceAll("⏎", "\n").matchAll(/^\| `([^`]+)` +\| `([^`]+)` +\| (\w+)/gm),
  ];
  expect(rows.length).toBeGreaterThan(10);
  for (const [row, output = "", typed = "", verdict] of rows)
    expect(compare(output, typed).verdict, row).toBe(verdict);
});

test.each([
  ["TypeError", "correct"],
  [" raises a TypeError: no ", "correct"],
  ["typeerror", "slip"],
  ["", "slip"],
  ["ValueError", "wrong"],
  ["TypeError or ValueError", "wrong"],
  ["TypeError/ValueError", "wrong"],
  [null, "wrong"],
])("%j in the exception's own field is %s", (name, verdict) => {
  const [key, given] = [printed("1\n", "TypeError"), printed("1", name)];
  expect(comparePrediction(key, given, styleOf(""), false).verdict).toBe(verdict);
});

test("the first line that differs is found past lines that differ only in form", () => {
  const differing = (typed: string) =>
    firstDifference(printed("[1, 2]\nTrue\n", "KeyError"), printed(typed), styleOf(""));
  expect(differing("[1,2]\nFalse")).toEqual({ line: 2, given: "False", expected: "True" });
  expect(differing("[1,2]\ntrue")).toEqual({ line: 3, given: null, expected: "KeyError" });
});

describe("while feedback is withheld", () => {
  test.each([
    ["True", "False", "true"],
    ["[1]", "[2]", "[1"],
    ["['a']", "['b']", "['a]"],
    ["1", "2", "1\nerror"],
  ])("a slip is the same whether the key is %s or %s", (right, other, typed) => {
    expect(compare(right, typed, true).verdict).toBe("slip");
    expect(compare(other, typed, true)).toEqual(compare(right, typed, true));
  });

  test.each([
    ["hi", "'hi'"],
    ["{'a': 1, 'b': 2}", "{'b': 2, 'a': 1}"],
    ["1\n2", "1 2"],
  ])("a slip that only the key %j could show is forgiven", (output, typed) => {
    expect(compare(output, typed).verdict).toBe("slip");
    expect(compare(output, typed, true)).toMatchObject({ verdict: "correct", advice: null });
  });
});

describe("for any value", () => {
  type Value = number | boolean | null | string | { open: string; items: Value[] };

  const word = fc.string({ unit: fc.constantFrom(..."ab 1,:[é"), maxLength: 4 });
  const atom = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.boolean(), fc.constant(null), word);
  const { container } = fc.letrec<{ value: Value; container: Value }>((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, atom, tie("container")),
    container: fc.oneof(
      fc.record({
        open: fc.constantFrom("[", "(", "dict"),
        items: fc.array(tie("value"), { maxLength: 3 }),
      }),
      fc.record({
        open: fc.constant("{"),
        items: fc.uniqueArray(word, { minLength: 1, maxLength: 3 }),
      }),
    ),
  }));

  const PYTHON = {
    comma: ", ",
    colon: ": ",
    quotes: ["'", "'"] as readonly string[],
    pad: "",
    reversed: false,
  };
  const habit = fc.record({
    comma: fc.constantFrom(",", " , ", "，", "、", ",\u00A0", ",\r\n"),
    colon: fc.constantFrom(":", " : ", "："),
    quotes: fc.constantFrom(['"', '"'], ["‘", "’"], ["“", "”"], ["„", "“"]),
    pad: fc.constantFrom("", " ", "\u3000"),
    reversed: fc.boolean(),
  });

  function write(value: Value, how = PYTHON): string {
    if (typeof value === "string") return how.quotes.join(value);
    if (value === null || typeof value === "boolean")
      return value === null ? "None" : value ? "True" : "False";
    if (typeof value === "number") return String(value);
    const { open } = value;
    const items = value.items.map(
      (item, at) => (open === "dict" ? at + how.colon : "") + write(item, how),
    );
    if (open === "{") items.sort();
    if (open === "{" && how.reversed) items.reverse();
    const [start, end] = { "[": "[]", "(": "()" }[open] ?? "{}";
    const lone = open === "(" && items.length === 1 ? "," : "";
    return `${start}${how.pad}${items.join(how.comma)}${lone}${how.pad}${end}`;
  }

  test("spacing, quotes, punctuation and set order change neither verdict nor canonical text", () => {
    const property = fc.property(container, habit, (value, how) => {
      expect(compare(write(value), write(value, how)).verdict).toBe("correct");
      expect(canonicalText(write(value, how))).toBe(canonicalText(write(value)));
    });
    fc.assert(property, RUNS);
  });

  test("a value that differs in one place is wrong, however it is typed", () => {
    const property = fc.property(
      container,
      fc.oneof(atom, container),
      fc.oneof(atom, container),
      habit,
      (shared, one, other, how) => {
        fc.pre(write(one) !== write(other));
        const holding = (item: Value) => ({ open: "[", items: [shared, item] });
        expect(compare(write(holding(one)), write(holding(other), how)).verdict).toBe("wrong");
      },
    );
    fc.assert(property, RUNS);
  });

  test("leaving the outer brackets off keeps right from wrong, as against any model's answer", () => {
    const items = fc.array(fc.oneof(fc.integer({ min: -3, max: 3 }), container), {
      minLength: 2,
      maxLength: 4,
    });
    const property = fc.property(items, items, (one, other) => {
      const [real, believed] = [one, other].map((each) => write({ open: "[", items: each })) as [
        string,
        string,
      ];
      expect(compare(real, real.slice(1, -1)).verdict).toBe("slip");
      if (real !== believed) expect(compare(real, believed.slice(1, -1)).verdict).toBe("wrong");
    });
    fc.assert(property, RUNS);
  });

  test("a lost closing bracket is a slip, whatever the key", () => {
    const property = fc.property(container, container, fc.boolean(), (key, value, withheld) => {
      expect(compare(write(key), write(value).slice(0, -1), withheld).verdict).toBe("slip");
    });
    fc.assert(property, RUNS);
  });
});

describe("for any text", () => {
  const fragments = [
    "TypeError",
    "Traceback",
    "True",
    "<class '",
    "1.",
    "…",
    "\r\n",
    ..."[](){}'\"\\,:=-+* \n1a，’`",
  ];
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...fragments), maxLength: 20 }),
    fc.string({ unit: "binary" }),
  );

  test("the output itself is correct", () => {
    const property = fc.property(text, (output) => compare(output, output).verdict === "correct");
    fc.assert(property, RUNS);
  });

  test("there is advice just for a slip, and a withheld slip never depends on the key", () => {
    const property = fc.property(text, text, (output, typed) => {
      const { verdict, advice } = compare(output, typed);
      expect(advice !== null).toBe(verdict === "slip");
      const withheld = compare(output, typed, true);
      if (withheld.verdict === "slip")
        expect(compare("another key", typed, true)).toEqual(withheld);
    });
    fc.assert(property, RUNS);
  });

  test("brackets nested past all reason are judged, not thrown at", () => {
    expect(compare("[]", "[".repeat(8000) + "]".repeat(8000)).verdict).toBe("wrong");
  });
});

test.each([
  ['print(1, end=" ")\nprint(2)', "1\n2", "`end=`"],
  ['print(1, 2, sep="-")', "1 - 2", "`sep=`"],
  [
    "from collections import Counter\nprint(Counter('abb'))",
    "Counter({'a': 1, 'b': 2})",
    "commonest",
  ],
  ["from pprint import pprint\npprint({'b': 1, 'a': 2})", "{'b': 1, 'a': 2}", "sorted"],
  ["print([0.1 * 3])", "[0.3]", "`0.30000000000000004`"],
])("the advice for %j answered %j is true of it", async (code, typed, words) => {
  const key = predictionOf(await engine.run(code));
  const { advice } = comparePrediction(key, printed(typed), styleOf(code), false);
  expect(advice).toContain(words);
});

test("a related exception is wrong, and is told how near it is", () => {
  const differing = (typed: string) =>
    firstDifference(printed("1\n", "UnboundLocalError"), printed(typed), styleOf(""));
  expect(differing("1\nname error")?.note).toContain("the kind of `NameError`");
  expect(differing("1\nTypeError")).not.toHaveProperty("note");
});

test("an answer that is wrong only in letter case is told so", () => {
  const noteFor = (source: string) =>
    firstDifference(printed("hi"), printed("HI"), styleOf(source))?.note;
  expect(noteFor('print("hi")')).toMatch(/^Capital and small letters count/);
  expect(noteFor('s = "hi"\ns.upper()\nprint(s)')).toBeUndefined();
  expect(noteFor('a = b = "hi"\nb = "HI"\nprint(a)')).toBeUndefined();
});

test("letter case does not hide a belief", async () => {
  const code = 'a = ["Tea"]\nb = a\nb.append("Jam")\nprint("List:", a)';
  const { diagnosis } = await (await programJudge(engine, code)).judge("list: ['tea']");
  expect(diagnosis[0]?.beliefs).toMatchObject([{ id: "assignment-copies" }]);
});

test("a row of a grid that differs only in form is not called the first difference", () => {
  const [real, typed] = [printed("[[5 9]\n [5 9]]"), printed("[[5,9],[1,2]]")];
  expect(firstDifference(real, typed, styleOf("import numpy"))).toBeNull();
});
