import type { Hypothesis } from "../diagnosis/types";
import type { Trace } from "../trace/types";

/** Where a wrong answer first differs from Python's. It is all that is known before the walk. */
export interface Mismatch {
  /** A line of the output, lines of the program that show a result, or a look after a line. */
  at:
    | { kind: "output"; line: number }
    | { kind: "shown"; from: number; to: number }
    | { kind: "look"; line: number; expression: string | null };
  /** Null where one side has nothing. */
  given: string | null;
  expected: string | null;
  /** The learner has an exception there. */
  raises: boolean;
  /** For later lines of the output, where they can be paired: whether the learner has each right. */
  later?: { line: number; right: boolean }[];
}

/** What a walk is made from. Plain JSON. */
export interface Material {
  source: string;
  trace: Trace;
  mismatch: Mismatch;
  /** The beliefs that give the answer, best first, each with the run that it imagines. */
  rivals: { hypothesis: Hypothesis; trace: Trace }[];
}

/** Backticks mark code in every text. */
export interface WalkQuestion {
  /** From 1. */
  number: number;
  text: string;
  /** Null for a question that is about no one line. */
  line: number | null;
  options: string[];
}

export interface Exchange {
  question: string;
  answer: string;
  /** Python's answer where it is another. */
  python: string | null;
  line: number | null;
}

export interface Finding {
  line: number;
  statement: string;
  /** Of Python's trace. */
  step: number;
  /** The learner's own answer about that line shows it. Otherwise it is only the likeliest line. */
  sure: boolean;
  /** In the order of the run, which need not be the order in which they were asked. */
  exchanges: Exchange[];
  /** The one of them that first differs from Python. */
  witness: Exchange | null;
  /** The rivals that the answers leave standing, best first. Null if they rule nothing in or out. */
  standing: Hypothesis[] | null;
  /** One rival is left, and an answer that is not Python's bore it out. */
  confirmed: boolean;
}

export type Stage = { question: WalkQuestion } | { finding: Finding };
