import { EngineBusyError } from "../errors";
import type { Job, JobReply } from "../sandbox/protocol";
import type { Priority } from "../types";
import { FairQueue } from "./fair-queue";
import { WorkerAssets } from "./worker-assets";
import { Worker } from "./worker";
import { WorkerDiedError } from "./worker-process";

const MAX_PLAYGROUND_WAIT_MS = 15_000;
const REST_AFTER_MS = 60_000;
const ATTEMPTS = 3;

interface Ticket {
  job: Job;
  owner: string;
  queue: FairQueue<Ticket>;
  expiry?: NodeJS.Timeout;
  resolve(reply: JobReply): void;
  reject(error: unknown): void;
}

/** Workers that serve the same queues, the first queue first. */
interface Lane {
  workers: Worker[];
  queues: FairQueue<Ticket>[];
}

/**
 * Graded work has workers of its own, so it never waits for the playground. The other workers run
 * at a lower priority, which a process cannot take back: hence two lanes, not one pool.
 */
export class Pool {
  private readonly queues: Record<Priority, FairQueue<Ticket>>;
  private readonly lanes: Lane[];
  private readonly busy = new Set<Worker>();
  private readonly restTimers = new Map<Worker, NodeJS.Timeout>();
  private closed = false;

  constructor(workers: number, capacity: number) {
    const assets = new WorkerAssets();
    const makeWorkers = (length: number, yielding: boolean): Worker[] =>
      Array.from({ length }, () => new Worker(assets, yielding));
    this.queues = {
      graded: new FairQueue(capacity, capacity),
      playground: new FairQueue(Math.ceil(capacity / 2), Math.ceil(capacity / 8)),
      background: new FairQueue(capacity, capacity),
    };
    this.lanes = [
      { workers: makeWorkers(workers, false), queues: [this.queues.graded] },
      {
        workers: makeWorkers(Math.ceil(workers / 2), true),
        queues: [this.queues.playground, this.queues.background],
      },
    ];
  }

  submit(job: Job, priority: Priority, owner: string): Promise<JobReply> {
    return new Promise((resolve, reject) => {
      if (this.closed) throw new Error("The engine is closed.");
      const queue = this.queues[priority];
      const ticket: Ticket = { job, owner, queue, resolve, reject };
      if (!queue.offer(owner, ticket)) throw new EngineBusyError();
      if (priority === "playground") {
        const expire = (): unknown => queue.remove(owner, ticket) && reject(new EngineBusyError());
        ticket.expiry = setTimeout(expire, MAX_PLAYGROUND_WAIT_MS).unref();
      }
      this.dispatch();
    });
  }

  pids(): number[] {
    return this.lanes.flatMap((lane) => lane.workers.flatMap((worker) => worker.pid ?? []));
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const lane of this.lanes) {
      for (let ticket = next(lane); ticket; ticket = next(lane))
        ticket.reject(new Error("The engine is closed."));
    }
    await Promise.all(this.lanes.flatMap((lane) => lane.workers.map((worker) => worker.close())));
  }

  private dispatch(): void {
    for (const lane of this.lanes) {
      for (const worker of lane.workers) {
        const ticket = this.busy.has(worker) ? undefined : next(lane);
        if (ticket) void this.serve(worker, ticket, worker !== lane.workers[0]);
      }
    }
  }

  private async serve(worker: Worker, ticket: Ticket, spare: boolean): Promise<void> {
    this.busy.add(worker);
    clearTimeout(ticket.expiry);
    clearTimeout(this.restTimers.get(worker));
    const startedAt = performance.now();
    // Charged in advance, so that an owner with a job running does not take the next worker too.
    ticket.queue.charge(ticket.owner, 1, startedAt);
    const job = { ...ticket.job, interruptible: ticket.queue === this.queues.playground };
    await this.perform(worker, job).then(ticket.resolve, ticket.reject);
    const took = performance.now() - startedAt;
    ticket.queue.charge(ticket.owner, took, performance.now());
    this.busy.delete(worker);
    if (spare)
      this.restTimers.set(worker, setTimeout(() => void worker.rest(), REST_AFTER_MS).unref());
    this.dispatch();
  }

  /** A job changes nothing outside its worker, so it is safe to repeat when the worker is killed. */
  private async perform(worker: Worker, job: Job): Promise<JobReply> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await worker.perform(job);
      } catch (error) {
        if (!(error instanceof WorkerDiedError) || attempt === ATTEMPTS || this.closed) throw error;
      }
    }
  }
}

function next(lane: Lane): Ticket | undefined {
  for (const queue of lane.queues) {
    const ticket = queue.take(performance.now());
    if (ticket) return ticket;
  }
  return undefined;
}
