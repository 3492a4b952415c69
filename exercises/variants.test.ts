import fc from "fast-check";
import { expect, test } from "vitest";
import type { Exercise } from "./exercise";
import { parseExercise } from "./parse";
import { nearTwinOf, variantCount, variantOf } from "./variants";

const PROGRAM = "```python\n$a = [$n]\nb = $source\nprint(b)\n```";
const EXPLAINED =
  "## Explanation 1\n\nShared $n.\n\n## Explanation 2\n\nCopied.\n\n## Explanation\n\nBoth.";

function parse(contrast: string, sections = EXPLAINED, n = "3..6") {
  const front = `---\nvary:\n  a: [xs]\n  n: ${n}\n${contrast}\n---`;
  return parseExercise(`${front}\n\n# Title\n\n${PROGRAM}\n\n${sections}\n`);
}

const TWO = 'contrast:\n  source: [$a, "$a[:]"]';

test("each value of a contrast comes with its own explanation", () => {
  const { exercise, problems } = parse(TWO);
  expect(problems).toEqual([]);
  expect([0, 1].map((number) => variantOf(exercise as Exercise, number))).toMatchObject([
    { code: "xs = [3]\nb = xs\nprint(b)\n", explanation: "Shared 3.\n\nBoth." },
    { code: "xs = [3]\nb = xs[:]\nprint(b)\n", explanation: "Copied.\n\nBoth." },
  ]);
});

test("near twins differ in the contrast alone, and lie in the same half of the variants", () => {
  const property = fc.property(
    fc.integer({ min: 2, max: 4 }),
    fc.integer({ min: 2, max: 30 }),
    (rows, values) => {
      const contrast = `contrast:\n  source: [${["p", "q", "r", "s"].slice(0, rows)}]`;
      const exercise = parse(contrast, "", `1..${values}`).exercise as Exercise;
      const count = variantCount(exercise);
      const variants = Array.from({ length: count }, (_, number) => variantOf(exercise, number));
      expect(count).toBeLessThanOrEqual(24);
      expect(new Set(variants.map(({ code }) => code)).size).toBe(count);
      for (const { number, values } of variants) {
        const twin = variantOf(exercise, nearTwinOf(exercise, number) as number);
        expect([twin.values.n, twin.number < count / 2]).toEqual([values.n, number < count / 2]);
        expect(twin.values.source).not.toBe(values.source);
      }
    },
  );
  fc.assert(property, { seed: 17, numRuns: 40 });
});

test.each([
  ["contrast:\n  source: [a]", EXPLAINED, "2 to 4 values"],
  ["contrast: [a, b]", EXPLAINED, "one indented line"],
  ["contrast:\n  n: [1, 2]", EXPLAINED, "declared twice"],
  ["contrast:\n  other: [a, b]", EXPLAINED, "never used"],
  [TWO, "## Explanation 1\n\nOne.", '"## Explanation 2"'],
  [TWO, "## Explanation 2\n\nTwo.\n\n## Explanation 1\n\nOne.", "Number the explanations"],
  ["", EXPLAINED, 'belongs to a value under "contrast"'],
])("%j with %j is refused", (contrast, sections, message) => {
  expect(
    parse(contrast, sections)
      .problems.map((each) => each.message)
      .join(),
  ).toContain(message);
});
