import type { LimitName } from "./limits";
import type { Trace } from "./trace/types";

export interface PythonError {
  type: string;
  message: string;
  line: number | null;
}

/** Something that a program needs and Namesake lacks. */
export interface Unsupported {
  /** A module that cannot be imported, or a feature outside the subset of NumPy. */
  kind: "module" | "numpy";
  /** Such as `pandas` or `numpy.linalg`. */
  name: string;
}

/** What a program did, as far as a person at the terminal can tell. */
export interface Run {
  stdout: string;
  error: PythonError | null;
  limit: LimitName | null;
  /** The run ended for lack of this. It has an `error` too, and is no result to predict or judge. */
  unsupported?: Unsupported;
}

export interface TracedRun extends Run {
  trace: Trace;
}

/** Graded work goes first, then the playground, then work that nobody waits for. */
export type Priority = "graded" | "playground" | "background";

export interface JobOptions {
  priority?: Priority;
  /** Who waits for the job. Jobs of one priority take turns by owner. */
  owner?: string;
  /** Lines for `input()` to read. Each shows in the output when it is read, as at a terminal. */
  input?: string;
}

/** Trusted Python that turns the source into the syntax tree to run instead. */
export interface Rewrite {
  /** A function below the `namesake` package, such as `models.rewrite`. */
  entry: string;
  args: unknown;
}

/** Runs are deterministic. Each other whole number gives another, equally repeatable, world. */
export interface Variation {
  /** There are four hash seeds, 0 to 3; higher numbers wrap around. */
  hashSeed?: number;
  randomSeed?: number;
  clock?: number;
  addresses?: number;
}

export interface CallOptions extends JobOptions {
  /** CPU time, if less than the usual limit. */
  timeMs?: number;
}

export interface TraceOptions extends RunOptions {
  /** Also record what happens inside each line. The steps are the same either way. */
  parts?: boolean;
}

export interface RunOptions extends CallOptions {
  rewrite?: Rewrite;
  vary?: Variation;
}
