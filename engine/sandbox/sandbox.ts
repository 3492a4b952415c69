import { NUMPY_PATH, STDLIB_PATH } from "./boot";
import { CPython } from "./cpython";
import { finishesWithin } from "./deadline";
import { Execution } from "./execution";
import { unpackImage } from "./image";
import { type Job, type JobReply, MAX_WAIT_MS, type Runtime } from "./protocol";
import { Stop } from "./stop";

const SLACK_MS = 400;
/** A job stopped by the wall clock with less than this share of its CPU time used was starved. */
const STARVED_BELOW = 0.8;
const STACK_MARGIN = 0.9;
const MIN_STACK_BYTES = 128 * 1024;
const MAX_KEPT_BYTES = 64 * 1024 * 1024;

/** Runs jobs one after another, each from a clean image of the interpreter's memory. */
export class Sandbox {
  private readonly module: WebAssembly.Module;
  private readonly files = new Map<string, Uint8Array>();
  private readonly images = new Map<number, Uint8Array>();
  private python: CPython;
  private cleanFor: number | null = null;

  constructor({ wasm, stdlib }: Runtime) {
    this.module = new WebAssembly.Module(wasm);
    this.files.set(STDLIB_PATH, stdlib);
    this.python = new CPython(this.module);
  }

  addImage(hashSeed: number, image: Uint8Array): void {
    const { memory, numpy } = unpackImage(image);
    this.images.set(hashSeed, memory);
    this.files.set(NUMPY_PATH, numpy);
  }

  /**
   * CPython guards C's stack, but WebAssembly keeps most of each call on V8's, which may run out
   * first. A job is repeatable, so it then runs again with a guard that comes early enough, and the
   * program gets the `RecursionError` that it would get anywhere else.
   */
  perform(job: Job): JobReply {
    const reply = this.performInTime(job, null);
    if (reply.limit !== "depth") return reply;
    const guard = 2 ** Math.floor(Math.log2(STACK_MARGIN * this.python.stackBytes()));
    return guard >= MIN_STACK_BYTES ? this.performInTime(job, guard) : reply;
  }

  private performInTime(job: Job, stackBytes: number | null): JobReply {
    const wallMs = job.timeMs + SLACK_MS;
    let { execution, finished } = this.attempt(job, wallMs, stackBytes);
    const share = finished ? 1 : execution.deadline.usedMs() / job.timeMs;
    if (share < STARVED_BELOW) {
      ({ execution, finished } = this.attempt(
        job,
        Math.min((1.5 * wallMs) / share, MAX_WAIT_MS),
        stackBytes,
      ));
    }
    if (!finished) execution.stop(new Stop("time"));
    return execution.reply();
  }

  /** Called between jobs, so that the next one need not wait for it. */
  clean(hashSeed: number): void {
    if (this.cleanFor === hashSeed) return;
    const image = this.images.get(hashSeed);
    if (!image) throw new Error(`No image for hash seed ${hashSeed}`);
    if (this.python.memory.bytes.length > MAX_KEPT_BYTES) {
      // WebAssembly memory cannot shrink; it goes back to the system only with its instance.
      this.python = new CPython(this.module);
      setImmediate(() => globalThis.gc?.());
    }
    this.python.restore(image);
    this.cleanFor = hashSeed;
  }

  private attempt(
    job: Job,
    wallMs: number,
    stackBytes: number | null,
  ): { execution: Execution; finished: boolean } {
    this.clean(job.vary.hashSeed);
    this.cleanFor = null;
    if (stackBytes) this.python.limitStack(stackBytes);
    const execution = new Execution(this.python, this.files, job);
    const finished = finishesWithin(wallMs, job.interruptible ?? false, () => execution.perform());
    return { execution, finished };
  }
}
