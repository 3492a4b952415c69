import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { createEngine } from "@/engine/engine";
import { checkExercise } from "../check/check";
import type { Exercise } from "../exercise";
import { judgeAnswer } from "../judge";
import { parseExercise } from "../parse";
import { prepare } from "../prepare";
import { questionOf, type Question } from "../question";
import { renderQuestion } from "../render-question";
import { exerciseOf, fence } from "../testing/markdown";
import { variantOf } from "../variants";
import { findImageFile } from "./images";

const engine = createEngine({ workers: 1 });
afterAll(() => engine.close());

const sample = (name: string) =>
  readFileSync(new URL(`samples/${name}.md`, import.meta.url), "utf8");
const check = (markdown: string) => checkExercise(engine, markdown);
const at = (line: number, cause: string) => [{ line, message: expect.stringContaining(cause) }];

async function posed(markdown: string) {
  const variant = variantOf(parseExercise(markdown).exercise as Exercise, 0);
  const prepared = await prepare(engine, variant);
  const question = questionOf(variant, prepared) as Question<"choice">;
  const judge = async (answer: unknown) =>
    (await judgeAnswer(variant, prepared, answer, { engine })).judgement;
  return { question, judge, ...renderQuestion(variant, question) };
}

describe("a dollar sign", () => {
  const BILL = sample("dollar-in-fstring").replace("3..9", "[3]");

  test("before a varied name in an f-string is warned of, and the advice works", async () => {
    const { warnings, problems, variants } = await check(BILL);
    expect([problems, variants[0]?.run.stdout]).toEqual([[], "Total: 3\n"]);
    expect(warnings).toContainEqual(at(10, "write ${$}{price}")[0]);
    const mended = await check(BILL.replace("${price}", () => "${$}{price}"));
    expect(mended.variants[0]?.run.stdout).toBe("Total: $6\n");
    expect(JSON.stringify(mended.warnings)).not.toContain("dollar");
  });

  test.each([
    ['print("$$n ${n}0")', "$3 30\n", false],
    ['n = 1\nprint("${n}".format(n=n))', "3\n", true],
    ['from string import Template\nprint(Template("$n").substitute(n=1))', "3\n", true],
  ])("keeps its meaning in %j", async (code, stdout, isWarned) => {
    const { variants, warnings } = await check(exerciseOf(code, "vary:", "  n: [3]"));
    expect(variants[0]?.run.stdout).toBe(stdout);
    expect(JSON.stringify(warnings).includes("dollar sign")).toBe(isWarned);
  });
});

describe("a list of options", () => {
  const ALIAS = "a = [1]\nb = a\nb.append(2)\nprint(a)";
  const choice = (list: string, code = ALIAS) => `${exerciseOf(code, "kind: choice")}\n${list}\n`;

  test("is what learners pick from, with no tick", async () => {
    const { question, promptHtml, judge } = await posed(sample("own-options"));
    expect([question.options.map(({ text }) => text), promptHtml]).toEqual([["3", "3.5", "4"], ""]);
    const verdicts = await Promise.all(question.options.map(judge));
    expect(verdicts.map(({ verdict }) => verdict)).toEqual(["wrong", "correct", "wrong"]);
  });

  test.each([
    ["* [ ] `[1]`\n* [X] `[1, 2]`", 1, ALIAS],
    ["1. (x) [1, 2]\n2. ( ) [1]", 0, ALIAS],
    ["## Options\n\n- [1]\n- An error\n- None of the above", 2, ALIAS],
    ["- [ ] [1]\n- [ ] It raises an error", 1, "a = (1,)\na[0] = 2\nprint(a)"],
    ["- [ ] 1<br>2\n- [x] ```\n  2\n  1\n  ```", 1, "print(2)\nprint(1)"],
  ])("%j has one right option", async (list, right, code) => {
    expect((await check(choice(list, code))).problems).toEqual([]);
    const { question, judge } = await posed(choice(list, code));
    const judged = await Promise.all(question.options.map(judge));
    expect(judged.flatMap(({ verdict }, at) => (verdict === "correct" ? at : []))).toEqual([right]);
  });

  test("is diagnosed, and detects only what it offers", async () => {
    const { judge } = await posed(choice("- [ ] [1]\n- [ ] [1, 2]"));
    const { diagnosis } = await judge({ text: "[1]" });
    expect(JSON.stringify(diagnosis)).toContain("assignment-copies");
    expect((await check(choice("- [ ] [7]\n- [ ] [1, 2]"))).detects).toEqual([]);
  });

  test.each([
    ["- [x] [1]\n- [ ] [1, 2]", 13, 'ticked, but Python\'s answer is "[1, 2]"'],
    ["- [ ] [1]\n- [x] [2]", 13, "No option is right"],
    ["- [ ] [1,2]\n- [x] [1, 2]", 14, "both right"],
  ])("%j is a problem, and a stored one can still be answered", async (list, line, cause) => {
    expect((await check(choice(list))).problems).toEqual(at(line, cause));
    const { question, judge } = await posed(choice(list));
    const judged = await Promise.all(question.options.map(judge));
    expect(judged.filter(({ verdict }) => verdict === "correct")).toHaveLength(1);
  });

  test("in another kind stays text, loses its ticks and is warned of", async () => {
    const markdown = `${exerciseOf(ALIAS)}\n- [ ] [1]\n- [x] [1, 2]\n`;
    expect((await check(markdown)).warnings).toEqual(at(10, "kind: choice"));
    const { question, promptHtml } = await posed(markdown);
    expect(question.kind).toBe("output");
    expect(promptHtml).toContain("[1, 2]");
    expect(promptHtml).not.toContain("checked");
  });
});

describe("several blocks", () => {
  test("run as one program, with the text where it stood", async () => {
    const { promptHtml, code, judge } = await posed(sample("two-blocks"));
    expect(promptHtml).toBe("<p>Given this function:</p>");
    expect(code.passages).toEqual([{ after: 2, html: "<p>what does this print?</p>" }]);
    expect((await judge({ text: "[1, 1]" })).verdict).toBe("correct");
  });

  test("report a problem on its own line of the file", async () => {
    const broken = sample("two-blocks").replace("double(a)", "double(a");
    expect((await check(broken)).problems).toEqual(at(14, "SyntaxError"));
  });

  test("may define what a session uses", async () => {
    const plain = fence(
      "@(lambda f: f)\ndef grow(xs):\n    xs += xs\n\n    return xs\na = [\n 1,\n]",
    );
    const { problems, variants } = await check(
      `# T\n${plain}\nNow:\n${fence(">>> grow(a)", "pycon")}`,
    );
    expect([problems, variants[0]?.run.stdout]).toEqual([[], "[1, 1]\n"]);
  });
});

test("a missing image is a problem on its line", async () => {
  expect((await check(sample("image"))).problems).toEqual(at(5, '"figure.png" cannot be shown'));
});

test.each([
  ["week/a.md", "figure.png", "week/Figure.PNG"],
  ["week/a.md", "../other/figure.png", "other/figure.png"],
  ["a.md", ".\\other\\figure.png", "other/figure.png"],
  ["a.md", "C:\\Users\\me\\lone.gif", "img/lone.gif"],
  ["a.md", "figure.png", undefined],
])("from %s, %s is %s", (from, path, file) => {
  const files = ["week/Figure.PNG", "other/figure.png", "img/lone.gif"];
  expect(findImageFile(files, from, path)).toBe(file);
});

describe("text beside the program", () => {
  const ALIAS = "a = [1]\nb = a\nb.append(2)\nprint(a)";
  const below = (text: string) => `${exerciseOf(ALIAS)}\n${text}\n`;

  test.each([
    ["**Answer:** B", 10, "give the answer"],
    ["Output: `[1, 2]`", 10, "give the answer"],
    ["It prints\n\n```\n[1, 2]\n```", 12, "the program's output"],
    ["<details><summary>Show</summary>\n\nOne list.\n\n</details>", 10, "hides nothing"],
    ["- a copy\n- one list (correct)", 11, "give the answer"],
    ["A) [1]\nB) [1, 2]", 10, "## Options"],
    ["( ) [1]\n(x) [1, 2]", 10, "kind: choice"],
    ['<img width="9" src="my boxes.png">', 10, "(my%20boxes.png)"],
    ["![[boxes.png|300]]", 10, "(boxes.png)"],
  ])("%j is warned of", async (text, line, cause) => {
    const { problems, warnings } = await check(below(text));
    expect([problems, warnings]).toEqual([[], at(line, cause)]);
  });

  test("is not warned of where it gives nothing away", async () => {
    const text =
      "Answer: ____\n\n- Read it.\n- Answer in one line.\n\n`<details>`\n\n```\n[0]\n```";
    expect((await check(`${below(text)}\n##\u00A0Explanation\n\nAnswer: B`)).warnings).toEqual([]);
  });

  test("a comment that holds the output is warned of", async () => {
    const { warnings } = await check(exerciseOf(`${ALIAS}  # prints [1,2]`));
    expect(warnings).toEqual(at(7, "comment"));
  });

  test.each([
    "## Options\n\nA) [1]\nB) [1, 2] ✅",
    "## Options\n\n(a) [1]\n\n(b) [1, 2] <- correct",
    "## Options\n\n- a. `[1]`\n- b. **`[1, 2]`** (correct)",
    "( ) [1]\n(x) [1, 2]",
    "- [ ] [1]\n  > No: b is no copy.\n- [x] [1, 2]\n  > Right.",
  ])("%j gives options with no mark of the right one", async (list) => {
    const markdown = `${exerciseOf(ALIAS, "kind: choice")}\n${list}\n`;
    const { question, promptHtml } = await posed(markdown);
    expect([question.options.map(({ text }) => text), promptHtml]).toEqual([["[1]", "[1, 2]"], ""]);
    expect(parseExercise(markdown).exercise?.options.map(({ ticked }) => ticked)).toEqual([
      false,
      true,
    ]);
  });
});
