import { distance } from "fastest-levenshtein";
import { BUILT_IN_EXCEPTIONS } from "./exception-names";
import { plainPunctuation, tidy } from "./punctuation";
import type { Match, Slip } from "./slips";

/** What a program prints, and the exception that it ends in. */
export interface Prediction {
  text: string;
  exception: string | null;
}

const TRACEBACK = /^[ \t]*(Traceback \(most recent call last\)|File ".*", line \d+)/m;
const LEAD_IN = /^(?:(?:it )?(?:raises?|throws?|gives|causes) )?(?:an? )?/i;
const NAME = /^(?:\w+\.)*([\p{L}_][\p{L}\p{N}_]*(?: (?:\w+ ){0,2}?(?:error|iteration)\b)?)/iu;
const AFTER_NAME = /^(\s*[:(,.!-].*|\s+(is |was )?(raised|thrown|exception)\.?|)$/is;
const UNNAMED = /^(|errors?|exception|crash(es)?|traceback)$/i;

const squeezed = (name: string) => name.replaceAll(" ", "").toLowerCase();

/** The name in `TypeError`, `raises a TypeError`, `TypeError: why` or a whole traceback. */
export function exceptionName(typed: string): string {
  const text = tidy(plainPunctuation(typed));
  const line = TRACEBACK.test(text) ? lastOfTraceback(text) : text;
  return NAME.exec(line.replace(LEAD_IN, ""))?.[1] ?? "";
}

export function matchException(expected: string | null, typed: string | null): Match {
  if (expected === null || typed === null) return expected === typed ? [] : null;
  const name = exceptionName(typed);
  if (name === expected) return [];
  if (UNNAMED.test(name)) return ["whichException"];
  return squeezed(name) === squeezed(expected) || meantBy(name) === expected
    ? ["exceptionName"]
    : null;
}

/** What is amiss with an exception's name, whatever the program does. */
export function exceptionSlip(typed: string, source: string): Slip | null {
  const name = exceptionName(typed);
  if (name && new RegExp(`\\b(class|raise) ${name}\\b`).test(source)) return null;
  if (UNNAMED.test(name)) return "whichException";
  return (meantBy(name) ?? name) === name ? null : "exceptionName";
}

/** Reads the end of typed text as an exception, if it can be one. */
export function splitException(typed: string, source: string): Prediction | null {
  const text = tidy(typed);
  const start = TRACEBACK.exec(text)?.index;
  if (start !== undefined) {
    return { text: text.slice(0, start), exception: exceptionName(text.slice(start)) };
  }
  const lastLine = text.lastIndexOf("\n") + 1;
  const line = plainPunctuation(text.slice(lastLine)).trim().replace(LEAD_IN, "");
  const [whole = "", name = ""] = NAME.exec(line) ?? [];
  if (!name || !AFTER_NAME.test(line.slice(whole.length))) return null;
  const isException =
    /(error|exception)$/i.test(name) ||
    UNNAMED.test(name) ||
    meantBy(name) !== null ||
    new RegExp(`\\b(class ${name}\\(|raise (\\w+\\.)*${name}\\b)`).test(source);
  return isException ? { text: text.slice(0, lastLine), exception: name } : null;
}

/** After the last frame comes the exception's own line, which is not indented. */
function lastOfTraceback(text: string): string {
  const lines = text.split("\n");
  const frame = lines.findLastIndex((line) => TRACEBACK.test(line));
  const rest = lines.slice(frame + 1);
  const named = rest.find((line) => /^[\w.]+(Error|Exception)(:|$)/.test(line));
  return named ?? rest.findLast((line) => /^\s*\w/.test(line))?.trim() ?? "";
}

function meantBy(name: string): string | null {
  const typed = squeezed(name).slice(0, 40);
  const within = (edits: number) =>
    BUILT_IN_EXCEPTIONS.find((known) => distance(typed, known.toLowerCase()) <= edits);
  return within(0) ?? (typed.length > 7 ? (within(1) ?? within(2)) : null) ?? null;
}
