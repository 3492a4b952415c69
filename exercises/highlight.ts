import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/python";

/** A piece of a line, and its CSS classes if it has a colour. */
export type Token = [text: string, classes?: string];

/** Plain data, so that a browser shows coloured code without loading a parser. */
export interface HighlightedCode {
  lines: Token[][];
  /** Where an exercise's program is written in several blocks, the text after each. */
  passages?: { after: number; html: string }[];
}

const COLOURED = /\btok-(keyword|string2?|number|bool|comment|meta|className)\b/;

/** Uses the editor's grammar, so code looks the same being read and being edited. */
export function highlight(source: string): HighlightedCode {
  const text = source.replace(/\n$/, "");
  let line: Token[] = [];
  const lines = [line];
  highlightCode(
    text,
    parser.parse(text),
    classHighlighter,
    (piece, classes) => {
      const colour = COLOURED.exec(classes)?.[0];
      const last = line.at(-1);
      if (last && last[1] === colour) last[0] += piece;
      else line.push(colour ? [piece, colour] : [piece]);
    },
    () => lines.push((line = [])),
  );
  return { lines };
}
