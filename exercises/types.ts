import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Diagnosis } from "@/engine/diagnosis/types";

export type Verdict = "correct" | "slip" | "wrong";

export interface Problem {
  line: number | null;
  message: string;
}

/** One part of an answer beside Python's: the whole output, a blank, an expression, a check. */
export interface JudgedPart {
  label: string;
  right: boolean;
  given: string;
  expected: string;
  failedCheck?: FailedCheck;
}

/** What a repair's check met. It holds nothing that the check expected. */
export interface FailedCheck {
  got: { source: string; text: string }[];
  note: string | null;
  /** Lines that lead from the end of the learner's program to the failure. Only the first has them. */
  replay: string | null;
}

export interface Judgement {
  verdict: Verdict;
  /** From 0 to 1. */
  score: number;
  /** For a slip, what to mend. */
  advice: string | null;
  parts: JudgedPart[];
  /** The first line of output that differs, from 1. Null text means that side has no such line. */
  firstDifference: {
    line: number;
    given: string | null;
    expected: string | null;
    /** How near the learner came, where they named a related exception. Backticks mark code. */
    note?: string;
  } | null;
  diagnosis: Diagnosis;
}

/** What the answers to a program can say about a learner. */
export interface Profile {
  detects: MisconceptionId[];
  /** `detects`, grouped by the answer they give: within a group they cannot be told apart. */
  groups: MisconceptionId[][];
}
