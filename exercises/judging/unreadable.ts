import { CLOSERS } from "./display";
import type { Slip } from "./slips";

const IGNORABLE = ["", "()", "[]", "{}", "()[]", "()[]{}"];

/** Brackets must pair up, and so must quotes inside them. Outside, a quote may be an apostrophe. */
export function findUnreadable(text: string, ignored = ""): Slip | null {
  const awaited: string[] = [];
  let quote = "";
  for (let at = 0; at < text.length; at++) {
    const mark = text.charAt(at);
    if (quote) {
      if (mark === "\\") at++;
      else if (mark === quote) quote = "";
      else if (mark === "\n") break;
    } else if (ignored.includes(mark)) continue;
    else if (CLOSERS[mark]) awaited.push(CLOSERS[mark]);
    else if ("])}".includes(mark) && awaited.pop() !== mark) return "strayBracket";
    else if (awaited.length > 0 && `'"`.includes(mark)) quote = mark;
  }
  if (quote) return "unclosedQuote";
  return awaited.length > 0 ? "unclosedBracket" : null;
}

/** The fewest brackets to ignore for `text` to be readable. */
export function unpairedIn(text: string): string {
  return IGNORABLE.find((pairs) => findUnreadable(text, pairs) === null) ?? "";
}
