import os from "node:os";
import type { z } from "zod";
import { EngineCallError } from "./errors";
import { LIMITS } from "./limits";
import { Pool } from "./pool/pool";
import type { Job, JobReply } from "./sandbox/protocol";
import { WARM_UP } from "./sandbox/warm-up";
import { unifyLineEnds } from "./source/segments";
import { parseTrace } from "./trace/schema";
import { type Trace, TRACE_VERSION } from "./trace/types";
import type { CallOptions, Run, RunOptions, TracedRun, TraceOptions } from "./types";

export { EngineBusyError, EngineCallError } from "./errors";

const HASH_SEEDS = 4;
/** They add a few tenths of a second to the start. Further rounds gain little. */
const WARM_UP_ROUNDS = 8;

/** Runs untrusted Python. Whatever a program does is a result; only the engine's trouble throws. */
export interface Engine {
  run(source: string, options?: RunOptions): Promise<Run>;
  trace(source: string, options?: TraceOptions): Promise<TracedRun>;
  /** Calls a function below the `namesake` Python package with JSON, and checks what it returns. */
  call<T>(entry: string, args: unknown, schema: z.ZodType<T>, options?: CallOptions): Promise<T>;
  /**
   * Resolves once a worker has started and is up to speed. Calling it is optional. The fewer `jobs`
   * are to come, the less it warms up.
   */
  ready(jobs?: number): Promise<void>;
  workerPids(): number[];
  close(): Promise<void>;
}

export interface EngineSettings {
  /** The most workers for graded work. Other work gets half that number, rounded up. */
  workers?: number;
  /** The most graded jobs that may wait. */
  queueCapacity?: number;
}

function conditions({
  vary = {},
  timeMs = LIMITS.runMs,
  input,
}: RunOptions): Pick<Job, "vary" | "timeMs" | "input"> {
  const { hashSeed = 0, randomSeed = 0, clock = 0, addresses = 0 } = vary;
  return {
    vary: { hashSeed: hashSeed % HASH_SEEDS, randomSeed, clock, addresses },
    timeMs: Math.min(timeMs, LIMITS.runMs),
    input: input && unifyLineEnds(input),
  };
}

function runOf({ stdout, error, limit, unsupported }: JobReply): Run {
  return { stdout, error, limit, ...(unsupported && { unsupported }) };
}

export function createEngine(settings: EngineSettings = {}): Engine {
  const { workers = Math.min(os.availableParallelism(), 4), queueCapacity = 4000 } = settings;
  const pool = new Pool(workers, queueCapacity);
  let ready: Promise<void> | null = null;

  async function submit(
    job: Job,
    { priority = "graded", owner = "" }: CallOptions,
  ): Promise<JobReply> {
    const reply = await pool.submit(job, priority, owner);
    if (reply.fault !== null) throw new EngineCallError(reply.fault);
    return reply;
  }

  async function execute(
    request: "run" | "trace",
    source: string,
    options: TraceOptions,
  ): Promise<JobReply> {
    if (
      Buffer.byteLength(source) > LIMITS.sourceBytes ||
      Buffer.byteLength(options.input ?? "") > LIMITS.inputBytes
    ) {
      return { stdout: "", error: null, limit: "size", payload: null, fault: null };
    }
    // A page shows a program without its last line end, and what it shows must run alike.
    const ended = unifyLineEnds(source).replace(/\n?$/, "\n");
    const { rewrite, parts } = options;
    return submit({ request, source: ended, rewrite, parts, ...conditions(options) }, options);
  }

  async function trace(source: string, options: TraceOptions = {}): Promise<TracedRun> {
    const reply = await execute("trace", source, options);
    const { limit, payload } = reply;
    const recorded: Trace =
      payload === null
        ? { version: TRACE_VERSION, steps: [], cut: limit !== null }
        : parseTrace(payload);
    return { ...runOf(reply), trace: recorded };
  }

  async function warmUp(jobs: number): Promise<void> {
    for (let round = 0; round < Math.min(jobs, WARM_UP_ROUNDS); round++)
      for (const source of WARM_UP) await trace(source);
  }

  return {
    async run(source, options = {}) {
      return runOf(await execute("run", source, options));
    },
    trace,
    async call(entry, args, schema, options = {}) {
      const { payload, limit, error } = await submit(
        { request: "call", entry, args, ...conditions(options) },
        options,
      );
      if (payload === null)
        throw new EngineCallError(`${entry} failed: ${limit ?? error?.message}`, limit);
      return schema.parse(JSON.parse(payload));
    },
    ready(jobs = Infinity) {
      return (ready ??= warmUp(jobs).catch((error: unknown) => {
        ready = null;
        throw error;
      }));
    },
    workerPids: () => pool.pids(),
    close: () => pool.close(),
  };
}

const shared = globalThis as { namesakeEngine?: Engine };

/** The process's one engine. It starts at its first job, and never keeps an idle process alive. */
export function sharedEngine(): Engine {
  return (shared.namesakeEngine ??= createEngine());
}
