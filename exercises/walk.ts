import type { Hypothesis } from "@/engine/diagnosis/types";
import { believedTrace } from "@/engine/diagnosis/divergence";
import type { Engine } from "@/engine/engine";
import type { Trace } from "@/engine/trace/types";
import type { JobOptions } from "@/engine/types";
import { squeezed } from "@/engine/walk/printed-values";
import type { Mismatch } from "@/engine/walk/types";
import type { Question } from "./kinds/forms";
import { traceWithoutRecords } from "./kinds/scaffold";
import type { Prepared } from "./prepare";
import type { Judgement } from "./types";

type Marked = Pick<Judgement, "parts" | "firstDifference">;

const EXCEPTION = /^(\w*(Error|Exception)|StopIteration)\b/;

function texts(given: string | null, expected: string | null): Omit<Mismatch, "at"> {
  return { given, expected, raises: EXCEPTION.test(given ?? "") };
}

/** For a prediction of a program's whole output. */
export function outputMismatch({ parts: [part], firstDifference }: Marked): Mismatch {
  const [typed = [], real = []] = [part?.given, part?.expected].map((text) => text?.split("\n"));
  const { line, given, expected } = firstDifference ?? {
    line: real.length,
    given: null,
    expected: null,
  };
  const later = real
    .map((text, index) => ({
      line: index + 1,
      right: squeezed(text) === squeezed(typed[index] ?? ""),
    }))
    .slice(line);
  return {
    at: { kind: "output", line },
    ...texts(given, expected),
    later: typed.length === real.length ? later : [],
  };
}

/** Where a wrong answer first differs from the key. Null for a repair, which predicts nothing. */
export function mismatchOf(question: Question, marked: Marked): Mismatch | null {
  const index = marked.parts.findIndex(({ right }) => !right);
  const { given = null, expected = null } = marked.parts[index] ?? {};
  switch (question.kind) {
    case "output":
    case "choice":
      return outputMismatch(marked);
    case "session": {
      const { from = 1, to = 1 } = question.entries[index] ?? {};
      return { at: { kind: "shown", from, to }, ...texts(given, expected) };
    }
    case "checkpoint": {
      const { line = 1, expression = null } = question.blanks[index] ?? {};
      return { at: { kind: "look", line, expression }, ...texts(given, expected) };
    }
    case "arrows":
      return { at: { kind: "look", line: question.line, expression: null }, ...texts(null, null) };
    case "repair":
      return null;
  }
}

/** The run of an exercise that a hypothesis imagines, to set beside `prepared.trace`. */
export async function imaginedRun(
  engine: Engine,
  { source, scaffold }: Prepared,
  hypothesis: Hypothesis,
  job: JobOptions = {},
): Promise<Trace | null> {
  const trace = await believedTrace(engine, source, hypothesis, {
    ...job,
    rewrite: scaffold ?? undefined,
  });
  return trace && traceWithoutRecords(trace);
}
