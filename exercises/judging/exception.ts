import { distance } from "fastest-levenshtein";
import { BUILT_IN_EXCEPTIONS } from "./exception-names";
import { plainPunctuation, tidy } from "./punctuation";
import type { Match, Slip } from "./slips";

/** What a program prints, and the exception that it ends in. */
export interface Prediction {
  text: string;
  exception: string | null;
}

const TRACEBACK = /^[ \t]*(Traceback\b(?: \(most recent call last\))?[:. ]*|File ".*", line \d+)/m;
const LEAD_IN =
  /^[<([*]*(?:(?:and|then|it|python|will|raises?|throws?|gives|causes|crashes|fails|ends|with|in|an?):? )*(?:(?:error|exception) ?[:-] *(?=\w+(?:error|iteration)\b))?/i;
const NAME = /^(?:\w+\.)*([\p{L}_][\p{L}\p{N}_]*(?: (?:\w+ ){0,2}?(?:error|iteration)\b)?)/iu;
const AFTER_NAME =
  /^(\s*[:(,.!'"\])>*-].*|\s+(is|was|raised|thrown|exception|occurs|on|at|in|because|since)\b.*|)$/is;
const HEDGE = /^\W*(?:or |and |maybe )*\w+(?:error|iteration)\b|^[^:]*\bor \w+error\b/i;
const UNNAMED = /^(|errors?|exception|crash(es)?|traceback)$/i;

/** NumPy's casting error is a `TypeError`, and its traceback gives it a third name. */
const CASTING_ERROR = ["UFuncTypeError", "TypeError", "_UFuncOutputCastingError"];

const squeezed = (name: string) => name.replaceAll(" ", "").toLowerCase();

/** A line's first name and what follows it. Two names, as in a hedge, are taken together. */
function readName(line: string): { name: string; rest: string } {
  const text = line.replace(LEAD_IN, "");
  const [whole = "", name = ""] = NAME.exec(text) ?? [];
  const rest = text.slice(whole.length);
  const mayHedge = /.(error|iteration)$/i.test(name) && !rest.startsWith(":");
  const hedge = mayHedge && HEDGE.exec(rest)?.[0];
  return hedge ? { name: name + hedge, rest: "" } : { name, rest };
}

/** The name in `TypeError`, `raises a TypeError`, `TypeError: why` or a whole traceback. */
export function exceptionName(typed: string): string {
  const text = tidy(plainPunctuation(typed));
  return readName(TRACEBACK.test(text) ? lastOfTraceback(text) : text).name;
}

export function matchException(expected: string | null, typed: string | null): Match {
  if (expected === null || typed === null) return expected === typed ? [] : null;
  const name = exceptionName(typed);
  if (name === expected) return [];
  if (expected === CASTING_ERROR[0] && CASTING_ERROR.includes(name)) return [];
  if (UNNAMED.test(name)) return ["whichException"];
  return squeezed(name) === squeezed(expected) || meantBy(name) === expected
    ? ["exceptionName"]
    : null;
}

const NEAR_MISSES: Record<string, string> = {
  "UnboundLocalError NameError":
    "You were close. `UnboundLocalError` is the kind of `NameError` that Python raises when a name is local to the function and is not bound at that moment.",
  "NameError UnboundLocalError":
    "You were close. `UnboundLocalError` is a kind of `NameError`, but only for a name that is local to the running function, and this one is not.",
  "KeyError IndexError":
    "You were close: a lookup does fail. A missing key raises `KeyError`, and a missing index `IndexError`.",
  "IndexError KeyError":
    "You were close: a lookup does fail. A missing index raises `IndexError`, and a missing key `KeyError`.",
};

/** How near a wrong exception is to the real one, where it is near. */
export function nearMiss(real: string | null, typed: string | null): string | undefined {
  return NEAR_MISSES[`${real} ${typed && (meantBy(typed) ?? typed)}`];
}

/** What is amiss with an exception's name, whatever the program does. */
export function exceptionSlip(typed: string, source: string): Slip | null {
  const name = exceptionName(typed);
  if (isOwnException(name, source)) return null;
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
  const { name, rest } = readName(plainPunctuation(text.slice(lastLine)).trim());
  if (!name || !AFTER_NAME.test(rest)) return null;
  const isException =
    /(error|exception)$/i.test(name) ||
    UNNAMED.test(name) ||
    meantBy(name) !== null ||
    isOwnException(name, source);
  return isException ? { text: text.slice(0, lastLine), exception: name } : null;
}

function isOwnException(name: string, source: string): boolean {
  const found = source.matchAll(
    /\bclass (\p{ID_Continue}+)\(|\braise (?:\w+\.)*(\p{ID_Continue}+)/gu,
  );
  return [...found].some(([, defined, raised]) => (defined ?? raised) === name);
}

/** After the last frame comes the exception's own line, which is not indented. */
function lastOfTraceback(text: string): string {
  const lines = text.split("\n");
  const frame = lines.findLastIndex((line) => TRACEBACK.test(line));
  const rest = [lines[frame]?.replace(TRACEBACK, "") ?? "", ...lines.slice(frame + 1)];
  const named = rest.find((line) => /^[\w.]+(Error|Exception)(:|$)/.test(line));
  return named ?? rest.findLast((line) => /^\s*\w/.test(line))?.trim() ?? "";
}

function meantBy(name: string): string | null {
  const typed = squeezed(name)
    .replace(/(?<=iteration)error$/, "")
    .slice(0, 40);
  const within = (edits: number) =>
    BUILT_IN_EXCEPTIONS.find((known) => distance(typed, known.toLowerCase()) <= edits);
  return within(0) ?? (typed.length > 7 ? (within(1) ?? within(2)) : null) ?? null;
}
