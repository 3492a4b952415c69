/** In the order of service. Longer than this in line, a request is better told to come back. */
const PATIENCE_MS = { urgent: 1000, ordinary: 1000, patient: 30_000 };
/** One pause of the process, however long, leaves a shorter line than overload does. */
const SHORT_LINE = 50;
/** However many connections arrive, work goes on at least this often. */
const LONGEST_PAUSE_MS = 50;

type Kind = keyof typeof PATIENCE_MS;

interface Waiting {
  since: number;
  settle(admitted: boolean): void;
}

/**
 * Starts one request in each turn of the event loop, so that overload shows as a line whose age is
 * known and not as every request being slow. An idle server adds no wait.
 */
export class Admission {
  private readonly lines: Record<Kind, Waiting[]> = { urgent: [], ordinary: [], patient: [] };
  private scheduled = false;
  private connecting = false;
  private lastStart = -Infinity;

  constructor(private readonly clock: () => number = () => performance.now()) {}

  /** Node accepts one connection a turn, and those behind it cannot even be refused until then. */
  noteConnection(): void {
    this.connecting = true;
  }

  /** Resolves to false if the server is too busy. Urgent requests go first. */
  admit(kind: Kind): Promise<boolean> {
    return new Promise((settle) => {
      this.lines[kind].push({ since: this.clock(), settle });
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
    const lines = Object.values(this.lines);
    for (const [kind, line] of Object.entries(this.lines)) {
      while (line.length > SHORT_LINE && line[0] && now - line[0].since > PATIENCE_MS[kind as Kind])
        line.shift()?.settle(false);
    }
    if (!this.connecting || now - this.lastStart > LONGEST_PAUSE_MS) {
      this.lastStart = now;
      lines
        .find((line) => line.length > 0)
        ?.shift()
        ?.settle(true);
    }
    this.scheduled = this.connecting = false;
    if (lines.some((line) => line.length > 0)) this.schedule();
  }
}
