import type { Frame, State } from "./state";
import type { FrameId, Trace, TraceEvent } from "./types";

/**
 * A point at which two runs of one program can be compared: a line has begun a call, or has ended.
 * Steps will not do, because the rest of a line after a call is a step only if it changes something.
 */
export interface Stop {
  /** The same for the same point in another run. */
  key: string;
  line: number;
  frame: FrameId;
  /** The function that the frame runs. Empty for the module. A lambda shares its line with another. */
  within: string;
  /** How many times that function has begun the line, from 1. */
  visit: number;
  /** The function that the line is entering. Null at the end of the line. */
  calls: string | null;
  /** The state here is the one after this step. */
  step: number;
  /** What happened since the stop before. */
  events: TraceEvent[];
}

interface OpenLine {
  line: number;
  within: string;
  visit: number;
  calls: number;
}

export function stopsOf({ steps, cut }: Trace): Stop[] {
  const stops: Stop[] = [];
  const visits = new Map<string, number>();
  const names = new Map<FrameId, string>();
  const open = new Map<FrameId, OpenLine>();
  const end = (
    frame: FrameId,
    { line, within, visit }: OpenLine,
    step: number,
    events: TraceEvent[],
  ) => {
    stops.push({
      key: `${line}.${within}.${visit}`,
      line,
      frame,
      within,
      visit,
      calls: null,
      step,
      events,
    });
    open.delete(frame);
  };
  const endAll = (step: number) => {
    for (const [frame, begun] of [...open].reverse()) end(frame, begun, step, []);
  };
  for (const [step, { line, frame, events, atExit }] of steps.entries()) {
    if (atExit) endAll(step - 1);
    let begun = open.get(frame);
    if (begun && begun.line !== line) end(frame, begun, step - 1, []);
    if (begun?.line !== line) {
      const within = names.get(frame) ?? "";
      begun = { line, within, visit: (visits.get(`${line} ${within}`) ?? 0) + 1, calls: 0 };
      visits.set(`${line} ${within}`, begun.visit);
    }
    const call = events.find((event) => event.event === "called");
    if (!call) {
      end(frame, begun, step, events);
      continue;
    }
    const { within, visit } = begun;
    const key = `${line}.${within}.${visit} ${++begun.calls} ${call.name}`;
    names.set(call.frame, call.name);
    stops.push({ key, line, frame, within, visit, calls: call.name, step, events });
    open.set(frame, begun);
  }
  if (!cut) endAll(steps.length - 1);
  return stops;
}

export function eventsAt<Name extends TraceEvent["event"]>(
  { events }: Pick<Stop, "events">,
  name: Name,
): Extract<TraceEvent, { event: Name }>[] {
  return events.filter((each): each is Extract<TraceEvent, { event: Name }> => each.event === name);
}

/**
 * The state at a stop, from that after its step and the frames before it. A call that returns there
 * still has its names, as in the diagram: the last line of `__init__` would else change nothing.
 */
export function stateAtStop(
  stop: Pick<Stop, "events">,
  after: State,
  earlier: readonly Frame[],
): State {
  const [returned] = eventsAt(stop, "returned");
  const frame = returned && earlier.findLast(({ id }) => id === returned.frame);
  if (!frame) return after;
  const names = new Map(frame.names);
  for (const event of stop.events) {
    if (!("name" in event) || event.frame !== frame.id) continue;
    if ("object" in event) names.set(event.name, event.object);
    else names.delete(event.name);
  }
  return { ...after, frames: [...after.frames, { ...frame, names }] };
}

/** The index of the stop that ends the line which `stops[index]` is on. */
export function endOfLine(stops: Stop[], index: number): number {
  const frame = stops[index]?.frame;
  const found = stops.findIndex((stop, at) => at >= index && stop.frame === frame && !stop.calls);
  return found < 0 ? stops.length - 1 : found;
}

/** The line that runs after `stops[index]`. Null if the program ends there. */
export function lineAfter(stops: Stop[], index: number): number | null {
  return stops[index + 1]?.line ?? null;
}

const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const ENDINGS: Record<string, string> = { one: "st", two: "nd", few: "rd" };

export function ordinal(count: number): string {
  return `${count}${ENDINGS[ORDINALS.select(count)] ?? "th"}`;
}
