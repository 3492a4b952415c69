import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Exercise } from "./exercise";
import { declaredId, withSetting } from "./format/settings";
import { parseExercise } from "./parse";
import { renderProse } from "./prose";
import { exerciseOf, fence } from "./testing/markdown";
import { variantCount, variantOf } from "./variants";

const RUNS = { seed: 5, numRuns: 200 };

const FULL = `---
topic: names
level: 2
covers: [bind-shares]
vary:
  n: 3..9
---

# Two \`names\`

Look closely.

<!-- For authors only. -->

${fence("a = [$n]\nif a:\n    print(a)")}
## Hint

One.

## Hint

Two.

## Explanation

It holds $n.
`;

function parsed(markdown: string, file?: string): Exercise {
  const { exercise, problems } = parseExercise(markdown, file);
  expect(problems).toEqual([]);
  return exercise as Exercise;
}

describe("reading", () => {
  test("a heading and a fence are enough, and the file gives the id and the topic", () => {
    expect(parsed(exerciseOf("print(1)"), "C:\\course\\loops\\My First.md")).toMatchObject({
      id: "my-first",
      topic: "loops",
      kind: "output",
      level: 1,
      cpythonOnly: false,
      code: "print(1)\n",
      hints: [],
      vary: [],
      lines: { code: 4 },
    });
  });

  test("every part is found, and a comment is left out", () => {
    expect(parsed(FULL)).toMatchObject({
      title: "Two names",
      topic: "names",
      level: 2,
      covers: ["bind-shares"],
      prompt: "Look closely.",
      hints: ["One.", "Two."],
      explanation: "It holds $n.",
    });
  });

  test.each<[string, (text: string) => string]>([
    ["a BOM and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["CR", (text) => text.replaceAll("\n", "\r")],
    ["py", (text) => text.replace("```python", "```py")],
    ["Python", (text) => text.replace("```python", "``` Python title=a.py")],
    ["tildes", (text) => text.replaceAll("```", "~~~~")],
    [
      "capitals",
      (text) => text.replace("topic: names", "topic: Names").replace("Explanation", "EXPLANATION:"),
    ],
    ["blank lines first", (text) => `\n\n${text}`],
    ["no last line end", (text) => text.trimEnd()],
    ["deeper headings", (text) => text.replace(/^#/gm, "##")],
    [
      "a list of hints",
      (text) => text.replace("Hint\n\nOne.\n\n## Hint\n\n", "Hints\n\n1. One.\n2. "),
    ],
    ["a no-break space after #", (text) => text.replaceAll("# ", "#\u00A0")],
  ])("%s: the same exercise", (_, respell) => {
    expect({ ...parsed(respell(FULL)), lines: null }).toEqual({ ...parsed(FULL), lines: null });
  });

  test.each([
    [">>> 1", "session"],
    ["a = 1  # checkpoint: a", "checkpoint"],
    ["a = 1  # Arrows", "arrows"],
    ["print('# checkpoint: a')", "output"],
  ])("%s implies the kind %s", (code, kind) => {
    expect(parsed(exerciseOf(code)).kind).toBe(kind);
  });

  test.each([
    [exerciseOf("1", "level: 1", "topik: names"), 3, 'Did you mean "topic"?'],
    [exerciseOf("1", "cpython_only: true"), 2, 'Did you mean "cpythonOnly"?'],
    [exerciseOf("1", "topic: nmaes"), 2, 'Did you mean "names"?'],
    [exerciseOf("1", "covers: [bind-share]"), 2, 'Did you mean "bind-shares"?'],
    [exerciseOf("1", "kind: essay"), 2, "Use one of: output, choice"],
    [exerciseOf("1", "level: 4"), 2, "1, 2 or 3"],
    [exerciseOf("1", "id: ../Up"), 2, "lower-case"],
    [exerciseOf("1", "level: 1", "level: 2"), 3, "set twice"],
    [exerciseOf("1", "level: 1", "Level: 2"), 3, 'Did you mean "level"?'],
    [exerciseOf("$n", "vary:", "  n: 9..3"), 3, "Write 3..9"],
    [exerciseOf("$a$b", "vary:", "  a, b: [[1, 2], [3]]"), 3, "2 values"],
    [exerciseOf("1", "vary:", "  n: 1..2"), 2, "never used"],
    [exerciseOf(">>> 1", "kind: choice"), 2, 'the kind "session"'],
    [exerciseOf("1", "kind: repair"), 2, "## Checks"],
    ["---\nlevel: 1\n" + exerciseOf("1"), 1, "no closing"],
    [fence("1"), 1, "needs a heading"],
    ["# Title\n\nText", 3, "needs a program"],
    [`# Title\n\n${fence("1", "")}`, 3, "Label this fence"],
    ["# Title\n\n```python\n1\n", 3, "never closed"],
    [`${exerciseOf("1")}## Checks\n${fence("2")}${fence("3")}`, 10, "Only one"],
    [`${exerciseOf("1")}## Explaination\n`, 6, 'Did you mean "Explanation"?'],
    [exerciseOf("#".repeat(300_000)), 1, "256 KB"],
    [`${exerciseOf("1")}\n${">".repeat(20_000)} deep`, 7, "nested"],
    [`${exerciseOf("1")}\n${"]".repeat(200_000)}`, 7, "marks"],
  ])("problem %# names its line and its cause", (markdown, line, cause) => {
    expect(parseExercise(markdown).problems).toContainEqual({
      line,
      message: expect.stringContaining(cause),
    });
  });

  test("any text gives an exercise or a problem, on a line that it has", () => {
    const line = fc.oneof(
      fc.constantFrom(...FULL.split("\n"), "## Checks", "vary: *a", "? [", "- x"),
      fc.string(),
    );
    const property = fc.property(fc.array(line, { maxLength: 30 }), (lines) => {
      const { exercise, problems } = parseExercise(lines.join("\n"));
      expect(exercise !== null || problems.length > 0).toBe(true);
      for (const problem of problems) expect(problem.line).toBeLessThanOrEqual(lines.length || 1);
    });
    fc.assert(property, RUNS);
  });

  test("a setting is added, replaced and taken out", () => {
    const added = withSetting(exerciseOf("1"), "id", "one");
    expect([declaredId(added), declaredId(withSetting(added, "id", null))]).toEqual(["one", null]);
    expect(parsed(withSetting(withSetting(FULL, "id", "one"), "topic", "loops"))).toMatchObject({
      id: "one",
      topic: "loops",
      level: 2,
    });
  });
});

describe("variants", () => {
  const VARIED = exerciseOf(
    "$a = ${b}s + [$n]  # $5 $other $nn",
    "vary:",
    "  a, b: [[x, y], [p, q]]",
    "  n: [True, '1.0', [1, 2]]",
  );

  test("declared names are filled in as typed, and only they", () => {
    const exercise = parsed(`${VARIED}## Explanation\n\n$a holds $n.`);
    expect(variantOf(exercise, 0)).toMatchObject({
      code: "x = ys + [True]  # $5 $other $nn\n",
      explanation: "x holds True.",
    });
  });

  test("the dealing never changes, since an attempt stores only a number", () => {
    const dealt = [0, 1, 2, 3, 4, 5, 6].map((n) =>
      Object.values(variantOf(parsed(VARIED), n).values).join(" "),
    );
    expect(dealt).toMatchInlineSnapshot(`
      [
        "x y True",
        "p q [1, 2]",
        "p q 1.0",
        "x y [1, 2]",
        "p q True",
        "x y 1.0",
        "x y True",
      ]
    `);
  });

  test("all variants differ, up to 24", () => {
    const property = fc.property(
      fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 4 }),
      (sizes) => {
        const code = sizes.map((_, at) => `$v${at}`).join();
        const exercise = parsed(
          exerciseOf(code, "vary:", ...sizes.map((size, at) => `  v${at}: 1..${size}`)),
        );
        const codes = Array.from(
          { length: variantCount(exercise) },
          (_, n) => variantOf(exercise, n).code,
        );
        expect(new Set(codes).size).toBe(
          Math.min(
            sizes.reduce((a, b) => a * b),
            24,
          ),
        );
      },
    );
    fc.assert(property, RUNS);
  });
});

describe("prose", () => {
  test.each([
    "<script>alert(1)</script>",
    "a <img src=x onerror=alert(1)> b",
    "[a](javascript:alert(1))",
    "[a](JaVa&#83;cript:alert(1))",
    "<javascript:alert(1)>",
    "[a]\n\n[a]: data:text/html,x",
    "![a](javascript:alert(1))",
    "```py\n</code><script>\n```",
  ])("%s stays inert", (markdown) => {
    expect(renderProse(markdown)).not.toMatch(/<(script|img)|href=/i);
  });

  test("angle brackets show as typed, and an image becomes a link", () => {
    expect(renderProse("<class 'list'> <b>")).toBe("<p>&#x3C;class 'list'> &#x3C;b></p>");
    expect(renderProse("![map](https://example.org/a.png)")).toContain(
      '<a href="https://example.org/a.png">map</a>',
    );
  });
});
