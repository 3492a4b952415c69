/** Longer than this in line, a request is better told to come back. */
const PATIENCE_MS = 1000;
/** One pause of the process, however long, leaves a shorter line than overload does. */
const SHORT_LINE = 50;
/** However many connections arrive, work goes on at least this often. */
const LONGEST_PAUSE_MS = 50;

interface Waiting {
  since: number;
  settle(admitted: boolean): void;
}

/**
 * Starts one request in each turn of the event loop, so that overload shows as a line whose age is
 * known and not as every request being slow. An idle server adds no wait.
 */
export class Admission {
  private readonly urgent: Waiting[] = [];
  private readonly ordinary: Waiting[] = [];
  private scheduled = false;
  private connecting = false;
  private lastStart = -Infinity;

  constructor(private readonly clock: () => number = () => performance.now()) {}

  /** Node accepts one connection a turn, and those behind it cannot even be refused until then. */
  noteConnection(): void {
    this.connecting = true;
  }

  /** Resolves to false if the server is too busy. Urgent requests go first. */
  admit(urgent: boolean): Promise<boolean> {
    return new Promise((settle) => {
      (urgent ? this.urgent : this.ordinary).push({ since: this.clock(), settle });
      this.schedule();
    });
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    setImmediate(() => this.turn());
  }

  private turn(): void {
    const now = this.clock();
    for (const line of [this.urgent, this.ordinary]) {
      while (line.length > SHORT_LINE && line[0] && now - line[0].since > PATIENCE_MS)
        line.shift()?.settle(false);
    }
    if (!this.connecting || now - this.lastStart > LONGEST_PAUSE_MS) {
      this.lastStart = now;
      (this.urgent.shift() ?? this.ordinary.shift())?.settle(true);
    }
    this.scheduled = this.connecting = false;
    if (this.urgent.length + this.ordinary.length > 0) this.schedule();
  }
}
