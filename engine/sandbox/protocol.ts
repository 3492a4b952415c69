import type { Rewrite, Run, Variation } from "../types";

export interface Runtime {
  wasm: Uint8Array<ArrayBuffer>;
  stdlib: Uint8Array;
}

export interface BuildRequest extends Runtime {
  request: "build";
  /** A zip archive of the `namesake` package. */
  modules: Uint8Array;
  hashSeed: number;
}

export interface ProgramJob {
  request: "run" | "trace";
  source: string;
  rewrite?: Rewrite;
  parts?: boolean;
  vary: Required<Variation>;
  timeMs: number;
}

export interface CallJob {
  request: "call";
  entry: string;
  args: unknown;
  vary: Required<Variation>;
  timeMs: number;
}

export type Job = (ProgramJob | CallJob) & {
  input?: string;
  /** SIGINT abandons it, and the reply is null. */
  interruptible?: boolean;
};

export type Request =
  | BuildRequest
  | ({ request: "start" } & Runtime)
  | { request: "image"; hashSeed: number; image: Uint8Array }
  | Job;

export interface JobReply extends Run {
  /** JSON: the packed trace, or what a call returned. */
  payload: string | null;
  /** The traceback, if Namesake's own Python failed. */
  fault: string | null;
}

/** How much longer than its CPU time a job may take on a busy machine. */
export const MAX_WAIT_MS = 20_000;
