import type { Problem } from "../types";

const MOST_MARKS = 2000;
const DEEP = /^(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t])){40}/;
const FENCE = /^ {0,3}(`{3,}(?!.*`)|~{3,})/;

/** Markdown that would take its parser minutes, which grow with the square of a paragraph's marks. */
export function findMarkdownOverLimit(markdown: string): Problem | null {
  let fence = "";
  let marks = 0;
  for (const [index, text] of markdown.split("\n").entries()) {
    const line = index + 1;
    if (DEEP.test(text)) return { line, message: "Quotes or lists are nested too deeply here." };
    const opener = FENCE.exec(text)?.[1];
    if (fence) fence = opener?.startsWith(fence) ? "" : fence;
    else if (opener) fence = opener;
    else marks = text.trim() === "" ? 0 : marks + text.replace(/[^[\]*_`<|]/g, "").length;
    if (marks > MOST_MARKS) {
      const message = `This paragraph is over the limit of ${MOST_MARKS} brackets and other marks.`;
      return { line, message };
    }
  }
  return null;
}
