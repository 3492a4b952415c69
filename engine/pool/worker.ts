import os from "node:os";
import { z } from "zod";
import { LIMIT_NAMES, LIMITS } from "../limits";
import { type Job, type JobReply, MAX_WAIT_MS } from "../sandbox/protocol";
import { lull, onRush } from "./lull";
import { readRuntime } from "./shipped";
import type { WorkerAssets } from "./worker-assets";
import { WorkerHungError, WorkerProcess } from "./worker-process";

const MAX_PAYLOAD = 32 * 1024 * 1024;
const GRACE_MS = 10_000;
const LONG_JOB_MS = 500;
const LONGEST_PAUSE_MS = 10_000;

const replySchema: z.ZodType<JobReply> = z.object({
  stdout: z.string().max(LIMITS.outputBytes),
  error: z
    .object({
      type: z.string().max(1000),
      message: z.string().max(10_000),
      line: z.int().positive().nullable(),
    })
    .nullable(),
  limit: z.enum(LIMIT_NAMES).nullable(),
  unsupported: z
    .object({ kind: z.enum(["module", "numpy"]), name: z.string().max(200) })
    .optional(),
  payload: z.string().max(MAX_PAYLOAD).nullable(),
  fault: z.string().nullable(),
});

/** A place in the pool. It starts its process when first needed, and again after that has died. */
export class Worker {
  private process: WorkerProcess | null = null;
  private readonly hashSeeds = new Set<number>();
  private closed = false;

  constructor(
    private readonly assets: WorkerAssets,
    private readonly yielding: boolean,
  ) {}

  get pid(): number | undefined {
    return this.process?.alive ? this.process.pid : undefined;
  }

  /**
   * Even at the lowest priority a spinning core slows a busy server. So a long job that may be
   * interrupted gives way, once, and starts again in a lull.
   */
  async perform(job: Job): Promise<JobReply> {
    const process = await this.prepare(job.vary.hashSeed);
    const stopWatching = job.interruptible && onRush(LONG_JOB_MS, () => process.interrupt());
    try {
      const reply = await process.ask(job, job.timeMs + MAX_WAIT_MS + GRACE_MS);
      if (reply !== null || !job.interruptible) return replySchema.parse(reply);
    } catch (error) {
      await process.kill();
      if (!(error instanceof WorkerHungError)) throw error;
      return { stdout: "", error: null, limit: "time", payload: null, fault: null };
    } finally {
      if (stopWatching) stopWatching();
    }
    await lull(LONGEST_PAUSE_MS);
    return this.perform({ ...job, interruptible: false });
  }

  /** Gives the process's memory back. The next job starts another. */
  async rest(): Promise<void> {
    await this.process?.kill();
  }

  close(): Promise<void> {
    this.closed = true;
    return this.rest();
  }

  private async prepare(hashSeed: number): Promise<WorkerProcess> {
    const running = this.process?.alive ? this.process : null;
    if (running && this.hashSeeds.has(hashSeed)) return running;
    const [process, image] = await Promise.all([
      running ?? this.start(),
      this.assets.image(hashSeed),
    ]);
    await process.ask({ request: "image", hashSeed, image });
    this.hashSeeds.add(hashSeed);
    if (this.yielding) lowerPriority(process);
    return process;
  }

  private async start(): Promise<WorkerProcess> {
    const script = await this.assets.workerScript();
    if (this.closed) throw new Error("The engine is closed.");
    const process = (this.process = new WorkerProcess(script));
    this.hashSeeds.clear();
    await process.started;
    await process.ask({ request: "start", ...readRuntime() });
    return process;
  }
}

function lowerPriority({ pid }: WorkerProcess): void {
  try {
    if (pid) os.setPriority(pid, os.constants.priority.PRIORITY_LOW);
  } catch {
    // Some containers forbid lowering the priority. The worker then runs at the normal one.
  }
}
