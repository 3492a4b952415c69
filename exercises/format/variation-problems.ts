import type { Declaration, Exercise } from "../exercise";
import type { Problem } from "../types";
import { namesUsed } from "../variants";

/** Where `vary` and `contrast` do not fit the rest of the file. */
export function variationProblems(
  exercise: Exercise,
  keyLines: { vary?: number; contrast?: number },
): Problem[] {
  const { vary, contrast, contrastExplanations } = exercise;
  const used = namesUsed(exercise);
  const unused = (declarations: Declaration[], line = 1): Problem[] =>
    declarations
      .filter(({ names }) => !names.some((name) => used.has(name)))
      .map(({ names: [name] }) => ({
        line,
        message: `"${name}" varies but is never used. Write $${name} where it belongs.`,
      }));
  const problems = [
    ...unused(vary, keyLines.vary),
    ...unused(contrast ? [contrast] : [], keyLines.contrast),
  ];

  const line = keyLines.contrast ?? 1;
  const twice = contrast?.names.find((name) => vary.some(({ names }) => names.includes(name)));
  if (twice) problems.push({ line, message: `"${twice}" is declared twice.` });
  const [rows, explained] = [contrast?.rows.length ?? 0, contrastExplanations.length];
  if (explained > 0 && explained !== rows) {
    const message = contrast
      ? `"contrast" has ${rows} values, so write "## Explanation 1" to "## Explanation ${rows}".`
      : 'A numbered explanation belongs to a value under "contrast". Without one, write "## Explanation".';
    problems.push({ line, message });
  }
  return problems;
}
