import type { Engine } from "@/engine/engine";
import type { JobOptions, PythonError, Run } from "@/engine/types";
import type { Exercise, Variant } from "../exercise";
import { withoutStrings } from "../format/python-text";
import type { Keyed } from "../kinds/kind";
import { KINDS } from "../kinds/registry";
import { fileLine } from "../prepare";
import type { Problem } from "../types";
import { variantCount } from "../variants";

export interface Raised {
  variant: Variant;
  error: PythonError;
}

/** The exception that a variant's answer rests on. `run` is that of the program for any Python. */
export async function findRaised(
  engine: Engine,
  variant: Variant,
  { keyed, run }: { keyed: Keyed; run: Run },
  job: JobOptions,
): Promise<PythonError | null> {
  // A repair's faulty program may fail as it likes.
  if (variant.kind === "repair") return null;
  if (run.error || !keyed.scaffold) return run.error;
  // A session or a checkpoint goes on after an exception. Only these two suggest a typing mistake.
  const kind = KINDS[variant.kind];
  const answer = kind.answerText(kind.answerOf(keyed.key, keyed), variant);
  const [type] = /^(Name|Attribute)Error\b/m.exec(answer) ?? [];
  if (!type) return null;
  const { error } = await engine.run(keyed.script, job);
  return error?.type === type ? error : { type, message: "", line: null };
}

/** An exception is a fair answer, so one that the author seems not to expect is only a warning. */
export function findAccident(exercise: Exercise, raised: Raised[]): Problem | null {
  const isAlways = raised.length === variantCount(exercise);
  for (const { variant, error } of raised) {
    const { type, message } = error;
    const cause = bareWordAdvice(variant, error);
    const isSuspect = isAlways || type === "NameError";
    if (!cause && (!isSuspect || mentions(variant, type))) continue;
    const subject = !isAlways
      ? `With ${valuesOf(variant)}, the program`
      : raised.length > 1
        ? "Every variant"
        : "The program";
    const advice =
      cause ??
      `If that is a mistake, mend it. If it is the lesson, name ${type} in the explanation, and this warning goes.`;
    return {
      line: fileLine(variant, error.line),
      message: `${subject} raises an exception, so learners must answer ${type}${message && ` (${message})`}. ${advice}`,
    };
  }
  return null;
}

export function valuesOf({ values }: Variant): string {
  return Object.entries(values)
    .map(([name, value]) => `$${name} = ${value}`)
    .join(", ");
}

function mentions({ title, prompt, hints, explanation }: Variant, type: string): boolean {
  return [title, prompt, ...hints, explanation].some((text) => text.includes(type));
}

const quotesAdvice = (name: string, value: string) =>
  `$${name} becomes ${value}, with no quotes: those in the front matter are dropped. For a string, write "$${name}" in the program.`;

/** For a varied word that Python took for a name, though nothing in the program binds it. */
function bareWordAdvice({ values, code }: Variant, { type, message }: PythonError): string | null {
  const word = type === "NameError" && /^name '([^']+)'/.exec(message)?.[1];
  const name = Object.keys(values).find((each) => values[each] === word);
  if (!word || !name || !/^[\p{L}\p{N}_]+$/u.test(word)) return null;
  const binders = withoutStrings(code).match(
    /^[^=(\n]*=(?!=)|\b(def|class|del|import|lambda|as)\b.*|\bfor\b.*?\bin\b/gm,
  );
  const isBound = binders?.some((text) => text.split(/[^\p{L}\p{N}_]+/u).includes(word));
  return isBound ? null : quotesAdvice(name, word);
}

/** Adds the likely cause to a syntax error that the front matter or a word processor brought in. */
export function withSyntaxAdvice(exercise: Exercise, variant: Variant, problem: Problem): Problem {
  if (!problem.message.startsWith("SyntaxError")) return problem;
  const written = exercise.code.split("\n")[(problem.line ?? 0) - exercise.lines.code] ?? "";
  const bare = withoutStrings(written);
  const advice = /invalid character '[“”‘’]'/.test(problem.message)
    ? "Type straight quotes in place of the curly ones."
    : Object.entries(variant.values)
        .filter(([name]) => new RegExp(`\\$\\{?${name}\\b`).test(bare))
        .map(([name, value]) => valueAdvice(name, value))
        .find(Boolean);
  const message = `${problem.message.replace(/\.$/, "")}. ${advice}`;
  return advice ? { ...problem, message } : problem;
}

function valueAdvice(name: string, value: string): string | null {
  const bare = withoutStrings(value);
  if (bare.split("(").length !== bare.split(")").length) {
    return `$${name} becomes only ${value}. In the front matter, put a value in quotes if it holds a comma.`;
  }
  const isPhrase = /^\p{L}+(,? \p{L}+)+[.!?]?$|^\p{L}+[!?]$/u.test(value);
  return isPhrase ? quotesAdvice(name, value) : null;
}
