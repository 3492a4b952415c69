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

/**
 * A row is the part's site, its text, and those of these fields that it has. Its first number is
 * `site * SITE`, plus the flag of each such field.
 */
const HAS = { object: 1, frame: 2, events: 4, after: 8 };
const SITE = 16;

class Packer {
  readonly tables: Tables = { sites: [], texts: [], changes: [] };
  /** By source, and then by line. */
  private readonly sites = new Map<string, number[][]>();
  private readonly texts = new Map<string, number>();

  rows(parts: Part[]): number[] {
    const rows: number[] = [];
    for (const part of parts) {
      const { object, frame, events, after } = part;
      const flags =
        (object === undefined ? 0 : HAS.object) +
        (frame === undefined ? 0 : HAS.frame) +
        (events === undefined ? 0 : HAS.events) +
        (after === undefined ? 0 : HAS.after);
      rows.push(this.site(part) * SITE + flags, this.text(part));
      if (object !== undefined) rows.push(object);
      if (frame !== undefined) rows.push(frame);
      if (events !== undefined) rows.push(this.tables.changes.push(events) - 1);
      if (after !== undefined) rows.push(after);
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
  let read = 0;
  const next = (): number => found(rows[read++]);
  while (read < rows.length) {
    const first = next();
    const site = found(sites[Math.floor(first / SITE)]);
    const text = found(texts[next()]);
    const part: Part = { action: site[0], source: site[1], text, at: [site[2], site[3]] };
    if (first & HAS.object) part.object = next();
    if (first & HAS.frame) part.frame = next();
    if (first & HAS.events) part.events = found(changes[next()]);
    if (first & HAS.after) part.after = next();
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
