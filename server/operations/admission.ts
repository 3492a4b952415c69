import { SERVER_LIMITS } from "@/server/limits";

/** However many connections arrive, work goes on at least this often. */
const LONGEST_PAUSE_MS = 50;

type Kind = keyof typeof SERVER_LIMITS.waitingRequests;

/**
 * Starts one request in each turn of the event loop, so that overload shows as a line of known
 * length and not as every request being slow. An idle server adds no wait.
 */
export class Admission {
  /** In the order of service. */
  private readonly lines: Record<Kind, (() => void)[]> = { answer: [], other: [], entering: [] };
  private scheduled = false;
  private connecting = false;
  private lastStart = -Infinity;

  constructor(private readonly clock: () => number = () => performance.now()) {}

  /** Node accepts one connection a turn, and those behind it cannot even be refused until then. */
  noteConnection(): void {
    this.connecting = true;
  }

  /** Resolves to true at the request's turn, or to false at once if its line is full. */
  async admit(kind: Kind): Promise<boolean> {
    const line = this.lines[kind];
    if (line.length >= SERVER_LIMITS.waitingRequests[kind]) return false;
    this.schedule();
    await new Promise<void>((start) => line.push(start));
    return true;
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    setImmediate(() => this.turn());
  }

  private turn(): void {
    const now = this.clock();
    const line = Object.values(this.lines).find(({ length }) => length > 0);
    if (line && (!this.connecting || now - this.lastStart > LONGEST_PAUSE_MS)) {
      this.lastStart = now;
      line.shift()?.();
    }
    this.scheduled = this.connecting = false;
    if (line) this.schedule();
  }
}
