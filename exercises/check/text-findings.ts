import type { Exercise } from "../exercise";
import { imagesIn, isOnTheWeb } from "../format/images";
import { STRING_OR_COMMENT } from "../format/python-text";
import type { Problem } from "../types";

/** Null if the image at a path can be shown, and otherwise why not. */
export type ImageCheck = (path: string) => Promise<string | null> | string | null;

export async function imageFindings(
  markdown: string,
  check: ImageCheck,
): Promise<{ problems: Problem[]; warnings: Problem[] }> {
  const found = { problems: [] as Problem[], warnings: [] as Problem[] };
  for (const { path, line } of imagesIn(markdown)) {
    if (isOnTheWeb(path)) {
      const message = "An image on another site shows as a link. Save it as a file to show it.";
      found.warnings.push({ line, message });
      continue;
    }
    const isData = path.startsWith("data:");
    const cause = isData ? "Save it as a file, and name that file here." : await check(path);
    const name = isData ? "in the text" : `"${path.slice(0, 100)}"`;
    if (cause)
      found.problems.push({ line, message: `The image ${name} cannot be shown. ${cause}` });
  }
  return found;
}

/** Where Python itself gives `${name}` or `$name` a meaning, which the variant's value replaces. */
export function dollarWarnings(exercise: Exercise): Problem[] {
  const { vary, contrast, lines } = exercise;
  const declared = [...vary, ...(contrast ? [contrast] : [])].flatMap(({ names }) => names);
  return (["code", "checks", "solution"] as const).flatMap((fence) => {
    const source = exercise[fence];
    return [...source.matchAll(STRING_OR_COMMENT)].flatMap(({ 0: text, index }) => {
      const [before, after] = [source.slice(0, index), source.slice(index + text.length)];
      const isTemplate = /\bTemplate\(\s*$/.test(before);
      const isFormat = /\b(r?[ft]|[ft]r)$/i.test(before) || after.startsWith(".format(");
      return [...text.matchAll(/\$(?:\{(\w+)\}|(\w+))/g)].flatMap((found) => {
        const name = found[1] ?? found[2] ?? "";
        if (!declared.includes(name) || !(isTemplate || (isFormat && found[1]))) return [];
        const line = lines[fence] + source.slice(0, index + found.index).split("\n").length - 1;
        const where = isTemplate
          ? "template"
          : /format\($/.test(after.slice(0, 8))
            ? "format string"
            : "f-string";
        const ifMeant = isTemplate ? "" : ` If you do mean that value, write $${name}.`;
        const message = `${found[0]} in this ${where} is replaced by the varied value before Python sees it. For a plain dollar sign, write \${$}${found[0].slice(1)}.${ifMeant}`;
        return { line, message };
      });
    });
  });
}

export function unusedOptions({ kind, lines }: Exercise): Problem[] {
  if (kind === "choice" || lines.options === null) return [];
  const message =
    'Learners see this list without its ticks. To make it the options to pick from, add "kind: choice" to the front matter.';
  return [{ line: lines.options, message }];
}
