import type { Trace } from "../trace/types";
import type { Run } from "../types";
import type { Drawing } from "./drawing";
import type { MisconceptionId } from "./misconceptions";

/** Where in a program a learner applies a belief. `site` counts a reading's places from 0. */
export type Extent =
  | { kind: "everywhere" }
  /** Only at the sites where the belief is least strained. */
  | { kind: "plain" }
  | { kind: "at"; site: number }
  | { kind: "on"; line: number }
  | { kind: "from"; line: number }
  | { kind: "before"; line: number };

export interface Belief {
  id: MisconceptionId;
  extent: Extent;
  /** Which natural reading of the belief, such as a deep or a shallow copy. By default the first. */
  reading?: string;
  /** Few people hold this reading: it explains answers, but no exercise is said to detect it. */
  rare?: true;
  /** How strained the belief is where it gives this result: see `Site` in the models. */
  doubt?: number;
  /** A site at which the belief alone gives the same result. The picture applies it only there. */
  focus?: number;
}

/** One way to be wrong about a program: one belief, or two held together. */
export interface Hypothesis {
  beliefs: Belief[];
  /** What to tell the learner, one for each belief. */
  claims?: Claim[];
}

/** A result that differs from Python's, and every hypothesis that gives it. Plain JSON. */
export interface ModelOutcome {
  run: Run;
  hypotheses: Hypothesis[];
}

/** The hypotheses that give a learner's answer, best first. Empty when none does. */
export type Diagnosis = Hypothesis[];

export interface Claim {
  id: MisconceptionId;
  line: number;
  /** Completes "Your answer is what Python would print if ...". Backticks mark code. */
  clause: string;
  /** Other lines where the belief must hold too, when one place does not give the answer. */
  alsoLines?: number[];
  /** It holds at other places of `line` too, as at each call of `s.strip().title()`. */
  alsoOnLine?: true;
}

/** Where a hypothesis and Python part ways. Steps are indexes into each trace's `steps`. */
export interface Divergence {
  claims: Claim[];
  /** The line of one of the claims. */
  line: number;
  /** The line that the pictures are of. It is `line`, unless nothing differs yet when that runs. */
  shownAt: number;
  pictured: { trace: Trace; step: number; drawing: Drawing };
  actual: { trace: Trace; step: number; drawing: Drawing };
}
