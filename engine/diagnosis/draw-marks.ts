import { eachState, findBinding, type Frame, type State } from "../trace/state";
import { stateAtStop } from "../trace/stops";
import type { Step, Trace, TraceEvent, TraceObject } from "../trace/types";
import type { Drawing } from "./drawing";
import { type Mark, marksIn, type Spot } from "./marks";
import { nameKey, type Overlay, Overlays } from "./overlay";

const holding = ({ id, slots = [] }: TraceObject): TraceEvent => ({
  event: "mutated",
  object: id,
  at: 0,
  remove: Number.MAX_SAFE_INTEGER,
  insert: slots,
  seenBy: [],
});

/**
 * What turns the picture that had `old` over it, once the step has run, into one with `now`. It
 * never says "rebound", which the diagram would draw as something that the program did.
 */
function changes(old: Overlay, now: Overlay, { events }: Step, state: State): TraceEvent[] {
  const touched = new Set(
    events.map((event) =>
      event.event === "mutated"
        ? event.object
        : "frame" in event && "name" in event && nameKey(event),
    ),
  );
  const made: TraceEvent[] = [];
  for (const [id, object] of now.objects) {
    const was = old.objects.get(id);
    if (!was && !state.objects.has(id)) made.unshift({ event: "created", object });
    else if (touched.has(id) || JSON.stringify(was?.slots) !== JSON.stringify(object.slots))
      made.push(holding(object));
  }
  for (const [key, name] of now.names) {
    if (touched.has(key) || old.names.get(key)?.object !== name.object)
      made.push({ event: "bound", ...name });
  }
  for (const [key, { frame, name }] of old.names) {
    const object = findBinding(state, { frame, name });
    if (now.names.has(key)) continue;
    made.push(
      object === null ? { event: "unbound", frame, name } : { event: "bound", frame, name, object },
    );
  }
  for (const id of old.objects.keys()) {
    const plain = state.objects.get(id);
    if (!now.objects.has(id)) made.push(plain ? holding(plain) : { event: "freed", object: id });
  }
  return made;
}

/**
 * A model ties a parameter as the function's first line begins, and the tracer sees that when the
 * line ends. The belief is about the call, so ties of names are drawn from there.
 */
function earlyTies({ steps }: Trace, marks: Mark[][], step: number): Mark[] {
  const events = steps[step]?.events ?? [];
  const call = events.find((event) => event.event === "called");
  if (!call) return [];
  const isParameter = (spot: Spot) =>
    spot.kind === "name" &&
    spot.serial > 0 &&
    events.some(
      (each) => each.event === "bound" && nameKey(each) === nameKey({ ...call, ...spot }),
    );
  const boundNext = steps[step + 1]?.events.flatMap((event) =>
    event.event === "bound" ? event.name : [],
  );
  return (marks[step + 1] ?? []).filter(
    (mark) =>
      (mark.kind === "tied" || mark.kind === "follows") &&
      !marks[step]?.some(({ id }) => id === mark.id) &&
      mark.spots.some(isParameter) &&
      mark.spots.every((spot) => spot.kind !== "name" || !boundNext?.includes(spot.name)),
  );
}

/** `trace` is of a run that left marks. */
export function drawMarks(trace: Trace): Drawing {
  const marks: Mark[][] = [];
  for (const [state] of eachState(trace)) marks.push(marksIn(state));
  const drawing: Drawing = {};
  if (marks.every((each) => each.length === 0)) return drawing;

  const overlays = new Overlays();
  let old: Overlay = { names: new Map(), objects: new Map() };
  let frames: Frame[] = [];
  for (const [after, index] of eachState(trace)) {
    const step = trace.steps[index] as Step;
    const state = stateAtStop(step, after, frames);
    const now = overlays.of(state, [...(marks[index] ?? []), ...earlyTies(trace, marks, index)]);
    const events = changes(old, now, step, state);
    if (events.length > 0) drawing[index] = events;
    [old, frames] = [now, [...after.frames]];
  }
  return drawing;
}
