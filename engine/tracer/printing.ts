import type { Output } from "../sandbox/output";
import type { TraceEvent } from "../trace/types";

/** Turns the program's output into events. */
export class Printing {
  private taken = 0;
  private previewed = 0;

  constructor(private readonly output: Output) {}

  /** What has been printed since the last call. */
  take(): TraceEvent[] {
    const events = this.since(this.taken);
    this.taken = this.previewed = this.output.text.length;
    return events;
  }

  /** What neither this nor `take` has given yet. `take` will still give it. */
  preview(): TraceEvent[] {
    const events = this.since(this.previewed);
    this.previewed = this.output.text.length;
    return events;
  }

  private since(start: number): TraceEvent[] {
    const { text, echoes } = this.output;
    const events: TraceEvent[] = [];
    if (start === text.length) return events;
    const upTo = (end: number, typed?: true): void => {
      if (end > start) events.push({ event: "printed", text: text.slice(start, end), typed });
      start = end;
    };
    for (const [from, to] of echoes.slice(echoes.findLastIndex(([at]) => at < start) + 1)) {
      upTo(from);
      upTo(to, true);
    }
    upTo(text.length);
    return events;
  }
}
