import { eventsAt, ordinal, type Stop } from "../trace/stops";
import type { FrameId } from "../trace/types";
import type { Scenes } from "./scenes";

/** Nobody counts further than this. */
const MOST_COUNTED = 20;

/** Which run of its line a stop belongs to, as a reader of the program can find it. */
export interface Occasion {
  /** The line that made the running call. Null unless that line calls this function just once. */
  calledOn: number | null;
  /** "2nd" or "last", within that call or else the whole run. Null if the line runs only once there. */
  pass: string | null;
}

/** For each call that can be named by its line, that line. */
function namedCalls(stops: Stop[]): Map<FrameId, number> {
  const entries = stops.flatMap((stop) =>
    eventsAt(stop, "called").map((call) => ({ ...call, line: stop.line })),
  );
  const counts = new Map<string, number>();
  for (const { line, name } of entries)
    counts.set(`${line} ${name}`, (counts.get(`${line} ${name}`) ?? 0) + 1);
  // A generator is entered from many lines, and a lambda runs on a line that it shares.
  const resumed = new Set(entries.flatMap(({ frame, resumed }) => (resumed ? frame : [])));
  return new Map(
    entries
      .filter(({ line, name }) => counts.get(`${line} ${name}`) === 1 && !name.startsWith("<"))
      .filter(({ frame }) => !resumed.has(frame))
      .map(({ frame, line }) => [frame, line]),
  );
}

export function occasionsOf({ stops, cut }: Scenes): (stop: Stop) => Occasion {
  const calls = namedCalls(stops);
  const visits = new Map<string, Set<number>>();
  const note = (key: string, visit: number) =>
    visits.set(key, (visits.get(key) ?? new Set<number>()).add(visit));
  for (const { line, within, frame, visit } of stops) {
    note(`${line} ${within}`, visit);
    if (calls.has(frame)) note(`${line} ${frame}`, visit);
  }
  return ({ line, within, frame, visit }) => {
    const calledOn = calls.get(frame) ?? null;
    const passes = [...(visits.get(`${line} ${calledOn ? frame : within}`) ?? [])];
    if (passes.length < 2) return { calledOn, pass: null };
    const count = passes.filter((it) => it <= visit).length;
    const isLastOfMany = !cut && count === passes.length && count > MOST_COUNTED;
    return { calledOn, pass: isLastOfMany ? "last" : ordinal(count) };
  };
}
