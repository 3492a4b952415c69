import { LIMITS } from "../limits";
import { dedent, unfence, unnumber, unquote } from "./margins";
import { unifyLineEnds } from "./segments";
import { transcriptToProgram } from "./transcript";
import { plainSigns, plainSpaces, straightQuotes, unescapeHtml } from "./typography";

export interface CleanSource {
  source: string;
  /** What was mended, as sentences to show. */
  changes: string[];
}

/** Room for a transcript's results, or the prose around a fence. */
export const MAX_PASTED = 4 * LIMITS.sourceBytes;

export const WAS_SESSION = "Turned the >>> session into a program that prints its results.";

const MENDS: [mend: (text: string) => string, change: string][] = [
  [plainSpaces, "Replaced non-breaking spaces and removed invisible characters."],
  [unescapeHtml, "Turned HTML's escapes back into characters."],
  [unquote, "Removed the > before each line."],
  [unfence, "Took the program out of its Markdown fence."],
  [unnumber, "Removed the line numbers."],
  [straightQuotes, "Straightened curly quotes."],
  [transcriptToProgram, WAS_SESSION],
  [plainSigns, "Replaced typographic dashes and punctuation."],
  [dedent, "Removed the extra indentation."],
];

/** Makes a program of what people paste. A program that Python accepts is left as it is. */
export function cleanSource(pasted: string): CleanSource {
  let source = unifyLineEnds(pasted).replace(/^\uFEFF/, "");
  const changes: string[] = [];
  if (source.length > MAX_PASTED) return { source, changes };
  for (const [mend, change] of MENDS) {
    const mended = mend(source);
    if (mended !== source) changes.push(change);
    source = mended;
  }
  return { source, changes };
}
