import { Script } from "node:vm";
import { Stop } from "./stop";

const POLLS_PER_CHECK = 16;
const CHECK_EVERY_MS = 5;

const slot = Symbol.for("namesake.task");
const callTask = new Script(`globalThis[Symbol.for("namesake.task")]()`);

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The time limit counts CPU time, so that a busy machine does not change a program's result. */
export class Deadline {
  private readonly startedAt = performance.now();
  private readonly cpuAtStart = cpuMs();
  private tracerMs = 0;
  private polls = 0;
  private nextCheck: number;

  constructor(private readonly limitMs: number) {
    this.nextCheck = this.startedAt + limitMs;
  }

  /** Time that the tracer took, which is not the program's. */
  chargeTracer(ms: number): void {
    this.tracerMs += ms;
  }

  /** The tracer has a time limit of its own, as long as the program's. */
  isTracerOverTime(): boolean {
    return this.tracerMs > this.limitMs && this.totalMs() > this.limitMs;
  }

  usedMs(): number {
    const total = this.totalMs();
    // The tracer's time is measured by the wall clock, so on a busy machine only a share of it was CPU time.
    const busyShare = total / (performance.now() - this.startedAt);
    return total - Math.min(this.tracerMs * busyShare, this.limitMs);
  }

  /** V8's compiler threads add to the CPU time, and other processes to the time on the wall. */
  private totalMs(): number {
    return Math.min(cpuMs() - this.cpuAtStart, performance.now() - this.startedAt);
  }

  poll(): void {
    if (++this.polls % POLLS_PER_CHECK !== 0 || performance.now() < this.nextCheck) return;
    if (this.usedMs() >= this.limitMs) throw new Stop("time");
    this.nextCheck = performance.now() + CHECK_EVERY_MS;
  }
}

export function isInterruption(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED";
}

/** Runs `task`, unless it takes over `wallMs`. This stops even a loop inside C, which never polls. */
export function finishesWithin(wallMs: number, breakOnSigint: boolean, task: () => void): boolean {
  Reflect.set(globalThis, slot, task);
  try {
    callTask.runInThisContext({ timeout: Math.ceil(wallMs), breakOnSigint, displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  } finally {
    Reflect.deleteProperty(globalThis, slot);
  }
}
