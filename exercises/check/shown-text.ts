import type { RootContent } from "mdast";
import type { Exercise } from "../exercise";
import { nodesBeforeSections } from "../format/body";
import { lineOf } from "../format/markdown";
import { CORRECT_MARK, optionsIn } from "../format/options";
import { STRING_OR_COMMENT } from "../format/python-text";
import { splitFile } from "../parse";
import type { Problem } from "../types";

const ANSWER_LINE =
  /^[\W_]*((the )?(correct |right )?(answer( key)?|ans|solution)|correct|antwort|lösung|réponse|respuesta)[*_ ]*[:=][*_` ]*[^\s*_`.?…]/i;
const OUTPUT_LABEL = /^(expected( output)?|output|result|prints?|gives|[-=]+>|→)\s*:?/i;
const OTHER_IMAGE = /<img\b[^>]*?\bsrc=["']?([^"'>]+?)(?:["'>]| \w+=)|!\[\[([^\]|]+)/i;
/** A longer line is no answer, and the patterns could be slow on it. */
const LONGEST_LINE = 1000;
const MOVE_IT = 'Move it under "## Explanation", or leave it out: Python gives the key.';

const squeezed = (text: string): string => text.replace(/[\s`]/g, "");
const withoutLabel = (text: string): string =>
  squeezed(text.replace(/^[#*\s]+/, "").replace(OUTPUT_LABEL, "")).replace(/^\*+:?/, "");

function lineWarning(text: string, printed: string): string | null {
  const outsideCode = text.replace(/`[^`]*`/g, "x");
  const image = OTHER_IMAGE.exec(outsideCode);
  if (image) {
    const path = (image[1] ?? image[2] ?? "").slice(0, 100).replaceAll(" ", "%20");
    return `This image shows as typed text. Write it as ![what it shows](${path}).`;
  }
  if (/<details\b/i.test(outsideCode))
    return `<details> hides nothing: learners see what is in it before they answer. ${MOVE_IT}`;
  const isOutput = printed && withoutLabel(text) === printed && squeezed(text) !== printed;
  return isOutput || ANSWER_LINE.test(text) || CORRECT_MARK.test(outsideCode)
    ? `This seems to give the answer, and learners see it before they answer. ${MOVE_IT}`
    : null;
}

/** What the text beside the program gives away, or does not do as its author expects. */
export function shownTextWarnings(markdown: string, exercise: Exercise, stdout: string): Problem[] {
  const { body } = splitFile(markdown);
  const sourceOf = ({ position }: RootContent) =>
    body.slice(position?.start.offset, position?.end.offset);
  const { kind, options } = exercise;
  const printed = kind === "output" || kind === "choice" ? squeezed(stdout) : "";

  return nodesBeforeSections(body).flatMap((node) => {
    const line = lineOf(node);
    if (node.type === "code") {
      const message = `This block is the program's output, and learners see it before they answer. ${MOVE_IT}`;
      return printed && squeezed(node.value) === printed ? [{ line, message }] : [];
    }
    if (kind === "choice" && optionsIn(node, sourceOf).length > 0) return [];
    const warnings = sourceOf(node)
      .split("\n")
      .flatMap((text, index) => {
        const message = text.length > LONGEST_LINE ? null : lineWarning(text, printed);
        return message ? [{ line: line + index, message }] : [];
      });
    const listed = optionsIn(node, sourceOf).length > 0 ? [] : optionsIn(node, sourceOf, true);
    const hasAnswer = printed && listed.some(({ text }) => squeezed(text) === printed);
    if (listed.length < 2 || options.length > 0 || !(hasAnswer || kind === "choice"))
      return warnings;
    const message =
      'Learners see this list as plain text. To make it the options to pick from, put it under "## Options".';
    return [{ line, message }, ...warnings];
  });
}

/** A comment such as `print(a)  # [1, 2]`, left over from lecture notes. */
export function commentWarnings({ kind, code, lines }: Exercise, stdout: string): Problem[] {
  if (kind !== "output" && kind !== "choice") return [];
  const printed = new Set(stdout.split("\n").map(squeezed).filter(Boolean));
  return [...code.matchAll(STRING_OR_COMMENT)].flatMap(({ 0: text, index }) => {
    if (!text.startsWith("#") || !printed.has(withoutLabel(text))) return [];
    const line = lines.code + code.slice(0, index).split("\n").length - 1;
    return { line, message: "This comment tells learners what the program prints. Leave it out." };
  });
}
