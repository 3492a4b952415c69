import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { LIMITS } from "../limits";
import type { Request } from "../sandbox/protocol";

const START_MS = 120_000;
const STDERR_KEPT = 2000;

export class WorkerDiedError extends Error {}

export class WorkerHungError extends Error {}

/** With the permission model on and nothing allowed: no files, processes, threads or add-ons. */
export function workerFlags(): string[] {
  const stable = process.allowedNodeEnvironmentFlags.has("--permission");
  return [
    stable ? "--permission" : "--experimental-permission",
    "--disallow-code-generation-from-strings",
    `--wasm-max-mem-pages=${LIMITS.memoryBytes / 65_536}`,
    "--max-old-space-size=384",
    "--max-semi-space-size=16",
    // In KB. A main thread has 8 MB on Linux, macOS and Windows.
    "--stack-size=7000",
    // The module is our own, and a job calls few of its functions. Each is checked at its first call.
    "--wasm-lazy-validation",
    // By default V8 optimises so eagerly that, for short programs, this takes longer than they do.
    "--wasm-tiering-budget=100000000",
    // V8's helper threads would take the web server's core.
    "--wasm-num-compilation-tasks=1",
    "--single-threaded-gc",
    "--expose-gc",
    "--no-warnings",
  ];
}

/** A child process that answers one request at a time. It ends when its parent does. */
export class WorkerProcess {
  alive = true;
  readonly started: Promise<unknown>;
  private readonly child: ChildProcess;
  private readonly exited: Promise<void>;
  private pending: { resolve(reply: unknown): void; reject(error: Error): void } | null = null;
  private stderr = "";

  constructor(script: string) {
    this.child = spawn(process.execPath, [...workerFlags(), "-"], {
      env: {} as NodeJS.ProcessEnv,
      stdio: ["pipe", "ignore", "pipe", "ipc"],
      serialization: "advanced",
      windowsHide: true,
    });
    this.exited = new Promise((resolve) => {
      const end = (cause: unknown): void => {
        this.alive = false;
        this.pending?.reject(
          new WorkerDiedError(`An engine worker died (${String(cause)}). ${this.stderr}`),
        );
        resolve();
      };
      this.child.on("error", end).on("close", (code, signal) => end(signal ?? code));
    });
    this.child.on("message", (message: { reply?: unknown } | null) =>
      this.pending?.resolve(message?.reply),
    );
    this.child.stderr?.on(
      "data",
      (text) => (this.stderr = `${this.stderr}${text}`.slice(-STDERR_KEPT)),
    );
    // A worker that dies before reading its script is reported through "close".
    this.child.stdin?.on("error", () => {}).end(script);
    // Only the timer of a request in flight keeps the parent alive.
    this.child.unref();
    this.child.channel?.unref();
    (this.child.stderr as Socket | null)?.unref();
    this.started = this.nextReply(START_MS);
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  ask(request: Request, timeoutMs = START_MS): Promise<unknown> {
    if (!this.alive) return Promise.reject(new WorkerDiedError("An engine worker died."));
    this.child.send(request, (error) => error && this.child.kill("SIGKILL"));
    return this.nextReply(timeoutMs);
  }

  interrupt(): void {
    // Windows has no such signal, and Node would kill the process in its place.
    if (process.platform !== "win32") this.child.kill("SIGINT");
  }

  kill(): Promise<void> {
    this.alive = false;
    this.child.ref();
    (this.child.stderr as Socket | null)?.ref();
    this.child.kill("SIGKILL");
    return this.exited;
  }

  private nextReply(timeoutMs: number): Promise<unknown> {
    const timer = setTimeout(() => {
      this.pending?.reject(new WorkerHungError("An engine worker stopped answering."));
      void this.kill();
    }, timeoutMs);
    return new Promise((resolve, reject) => (this.pending = { resolve, reject })).finally(() => {
      clearTimeout(timer);
      this.pending = null;
    });
  }
}
