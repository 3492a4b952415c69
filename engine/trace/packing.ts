import type { Part, Step, Trace, TraceEvent } from "./types";

/** What all the parts that one expression or target gives have in common. */
type Site = [action: Part["action"], source: string, line: number, column: number];

interface Tables {
  sites: Site[];
  texts: string[];
  changes: TraceEvent[][];
}

/**
 * A trace as it travels, from a worker or to a browser. A loop gives the same few expressions and
 * values over and over, so each is written once, and a step's parts are rows of numbers, end to end.
 * A trace without parts is its own packed form.
 */
export interface PackedTrace extends Omit<Trace, "steps"> {
  steps: (Omit<Step, "parts"> & { parts?: number[] })[];
  tables?: Tables;
}

/** Its site, its text, and then `object`, `frame`, `events` and `after`: each plus one, or 0 if absent. */
const ROW_LENGTH = 6;

class Packer {
  readonly tables: Tables = { sites: [], texts: [], changes: [] };
  /** By source, and then by line. */
  private readonly sites = new Map<string, number[][]>();
  private readonly texts = new Map<string, number>();

  rows(parts: Part[]): number[] {
    const rows: number[] = [];
    for (const part of parts) {
      const { object = -1, frame = -1, events, after = -1 } = part;
      const change = events ? this.tables.changes.push(events) : 0;
      rows.push(this.site(part), this.text(part), object + 1, frame + 1, change, after + 1);
    }
    return rows;
  }

  private site({ action, source, at }: Part): number {
    const { sites } = this.tables;
    let lines = this.sites.get(source);
    if (!lines) this.sites.set(source, (lines = []));
    const onLine = (lines[at[0]] ??= []);
    for (const index of onLine) {
      const site = sites[index];
      if (site?.[0] === action && site[3] === at[1]) return index;
    }
    onLine.push(sites.length);
    return sites.push([action, source, ...at]) - 1;
  }

  private text({ text }: Part): number {
    let index = this.texts.get(text);
    if (index === undefined) this.texts.set(text, (index = this.tables.texts.push(text) - 1));
    return index;
  }
}

export function packTrace(trace: Trace): PackedTrace {
  if (!trace.steps.some(({ parts }) => parts)) return trace as PackedTrace;
  const packer = new Packer();
  const steps = trace.steps.map((step) => ({
    ...step,
    parts: step.parts && packer.rows(step.parts),
  }));
  return { ...trace, steps, tables: packer.tables };
}

function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Error("A part refers to something that the trace lacks.");
  return value;
}

function partsOf(rows: number[], { sites, texts, changes }: Tables): Part[] {
  const parts: Part[] = [];
  for (let next = 0; next < rows.length; next += ROW_LENGTH) {
    const site = found(sites[found(rows[next])]);
    const text = found(texts[found(rows[next + 1])]);
    const object = found(rows[next + 2]);
    const frame = found(rows[next + 3]);
    const change = found(rows[next + 4]);
    const after = found(rows[next + 5]);
    const part: Part = { action: site[0], source: site[1], text, at: [site[2], site[3]] };
    if (object) part.object = object - 1;
    if (frame) part.frame = frame - 1;
    if (change) part.events = found(changes[change - 1]);
    if (after) part.after = after - 1;
    parts.push(part);
  }
  return parts;
}

export function unpackTrace({ tables, ...trace }: PackedTrace): Trace {
  const steps = trace.steps.map((step) =>
    step.parts ? { ...step, parts: partsOf(step.parts, found(tables)) } : (step as Step),
  );
  return { ...trace, steps };
}
