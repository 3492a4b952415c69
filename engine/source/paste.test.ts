import fc from "fast-check";
import { expect, test } from "vitest";
import { programOf, statements } from "../testing/programs";
import { cleanSource } from "./paste";
import { statementStarts } from "./segments";

const clean = (pasted: string) => cleanSource(pasted).source.trim();
const eachLine = (change: (line: string, index: number) => string) => (text: string) =>
  text.trimEnd().split("\n").map(change).join("\n");

const DAMAGE: Record<string, (program: string) => string> = {
  crlf: (program) => `\uFEFF${program.replaceAll("\n", "\r\n")}`,
  fence: (program) =>
    `Why doesn't this work?\n\n\`\`\`python\n${program}\n\`\`\`\nIt prints\n\`\`\`\n[1]\n\`\`\``,
  bareFence: (program) => `~~~\n${program}\n~~~`,
  spaces: eachLine((line) => `    ${line}`),
  tab: eachLine((line) => `\t${line}`),
  allButFirst: eachLine((line, index) => (index ? `  ${line}` : line)),
  firstOnly: (program) => `\n ${program}`,
  quoted: eachLine((line) => `> ${line}`),
  lineSeparators: (program) => program.replaceAll("\n", "\u2028"),
  nonBreaking: (program) => program.replaceAll(" ", "\u00a0"),
  curly: (program) => program.replace(/"(\w+)"/g, "“$1”").replace(/'(\w+)'/g, "‘$1’"),
  numbered: eachLine((line, index) => `${String(index + 1).padStart(3)} ${line}`),
};
const programs = statements.map((lines) => programOf(lines, "print(a, 'x y')").trim());

test.each(Object.entries(DAMAGE))("%s is undone", (_, damage) => {
  fc.assert(
    fc.property(programs, (program) => clean(damage(program)) === program),
    { seed: 2, numRuns: 20 },
  );
});

test.each([
  'def f():\n    """\n    >>> f()\n    1\n    ```\n    """\n    return 1\n',
  "print('“curly” – it’s\u00a0fine')  # ‘so’ — is this\n",
  'text = """\n    indented\n"""\n',
  "a = [\n    1,\n]\nb = (\n    2)\n",
  "1\n2\n",
  "if a:\n    b\n    c\n",
  "x = ...\n...\n",
])("a sound program is left alone: %j", (source) => {
  expect(cleanSource(source)).toEqual({ source, changes: [] });
});

test.each([
  [
    ">>> a = [1]\n>>> a.append(2)\n>>> a\n[1, 2]\n>>> print(a)\n[1, 2]\n>>>",
    "a = [1]\na.append(2)\nprint(repr(a))\nprint(a)",
  ],
  [
    "Python 3.12.1\n  >>> for x in 'a':\n  ...     print(x)\n  ...\n  a",
    "for x in 'a':\n    print(x)",
  ],
  [">>> def f():\n\treturn 1\n\n>>> f() == 1\nTrue", "def f():\n\treturn 1\nprint(repr(f() == 1))"],
  [
    "In [1]: a = [1,\n   ...:      2]\n\nIn [2]: a\nOut[2]: [1, 2]",
    "a = [1,\n     2]\nprint(repr(a))",
  ],
  [">>> a = {1: 2}\n>>> a.get(3)", "import sys\na = {1: 2}\nsys.displayhook(a.get(3))"],
  ["&gt;&gt;&gt; 1 &lt; 2\nTrue", "print(repr(1 < 2))"],
  [">>> 1 / 0\nZeroDivisionError: division by zero", "1 / 0"],
  ['```pycon\n>>> ‘it’s’\n"it\'s"\n```', "print(repr('it’s'))"],
  ["> ```py\n> a = 1\n> ```", "a = 1"],
  ["```python\na = 1```", "a = 1"],
  ["a = 1\n```", "a = 1"],
  ["`a = 1`", "a = 1"],
  ["a\u200b = b[–1]；print（a）", "a = b[-1];print(a)"],
  ["if a:\n\u00a0 \u00a0 b = '\u00a0'", "if a:\n    b = '\u00a0'"],
])("%j", (pasted, program) => {
  expect(clean(pasted)).toBe(program);
  expect(cleanSource(pasted).changes).not.toEqual([]);
});

test("any text is accepted, and every line belongs to a statement at or above it", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."a \n\\'\"#([)]:“’`", ">>> ", "... ", "```", '"""'),
    maxLength: 60,
  });
  fc.assert(
    fc.property(text, (pasted) => {
      const { source } = cleanSource(pasted);
      const starts = statementStarts(source);
      return (
        starts.length === source.split("\n").length + 1 &&
        starts.every((start, line) => start <= line)
      );
    }),
    { seed: 4, numRuns: 1000 },
  );
});
