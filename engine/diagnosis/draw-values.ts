import { clip, literal } from "../trace/literal";
import { findPath } from "../trace/paths";
import { heldBy, slotValue, type State } from "../trace/state";
import { eventsAt, type Stop } from "../trace/stops";
import type { ObjectId, Part, Slot, Step, Trace, TraceEvent, TraceObject } from "../trace/types";
import { type Drawing, EXCEPTION, FIRST_CARD_ID } from "./drawing";

const LONGEST_LABEL = 28;

/** One run, traced with the parts of its lines, at one of its stops. */
export interface Inside {
  trace: Trace;
  stop: Stop;
  state: State;
}

/** What the line has evaluated by the stop, before and after the calls that it made. */
function evaluated({ trace, stop }: Inside): Part[] {
  const parts: Part[] = [];
  for (let at = stop.step; at >= 0; at--) {
    const step = trace.steps[at] as Step;
    let own = step.parts ?? [];
    if (step.frame === stop.frame) {
      const isEarlierRun = at < stop.step && eventsAt(step, "called").length === 0;
      if (step.line !== stop.line || isEarlierRun) break;
    } else {
      // The rest of a line that changes nothing has joined the last step of its call.
      own = at === stop.step ? own.filter(({ after }) => after === step.events.length) : [];
    }
    parts.unshift(...own.filter(({ action }) => action === "evaluated"));
  }
  const isRepeated = (part: Part, at: number) => {
    const next = parts[at + 1];
    return !!next && isSameCode(part, next);
  };
  // Where a model changes a value, Python's own comes just before it.
  return parts.filter((part, at) => !isRepeated(part, at));
}

const isSameCode = (a: Part, b: Part): boolean =>
  a.source === b.source && a.at.join() === b.at.join();

/** The value, and how the program can reach it: a copy is not its original. */
function lookOf({ state }: Inside, { text, object }: Part): string {
  const isReached = object !== undefined && findPath(state, object) !== null;
  return `${text.replace(/0x[\da-f]+|\d{8,}/g, "")} ${isReached}`;
}

/** The first expression that the two sides give different values. */
function firstDifferent(pictured: Inside, actual: Inside): [Part, Part] | [] {
  const left = evaluated(actual);
  for (const part of evaluated(pictured)) {
    // A model may put an iterator of its own in the place of the program's.
    if (/^<.*iterator/.test(part.text)) continue;
    const at = left.findIndex((each) => isSameCode(each, part));
    const [other] = at < 0 ? [] : left.splice(at, 1);
    if (other && lookOf(pictured, part) !== lookOf(actual, other)) return [part, other];
  }
  return [];
}

/** Copies, under ids of their own, of the objects that a part gave and that are gone by the stop. */
function revived({ trace, stop, state }: Inside, id: ObjectId): TraceObject[] {
  const made = new Map(
    trace.steps
      .slice(0, stop.step + 1)
      .flatMap((step) => [...(step.parts ?? []), step])
      .flatMap(({ events = [] }) => eventsAt({ events }, "created"))
      .map(({ object }) => [object.id, object]),
  );
  const own = (each: ObjectId) => (state.objects.has(each) ? each : 2 * FIRST_CARD_ID + each);
  const inSlot = (slot: Slot): Slot => {
    if (typeof slot === "number") return own(slot);
    const value = own(slotValue(slot));
    return "key" in slot ? { key: own(slot.key), value } : { ...slot, value };
  };
  const objects: TraceObject[] = [];
  const wanted = new Set([id]);
  for (const each of wanted) {
    const object = state.objects.has(each) ? undefined : made.get(each);
    if (!object) continue;
    objects.push({ ...object, id: own(each), slots: object.slots?.map(inSlot) });
    heldBy(object).forEach((held) => wanted.add(held));
  }
  return objects;
}

/** Binds a temporary for one step. */
function temporary(inside: Inside, name: string, value: Pick<Part, "text" | "object">): Drawing {
  const { stop, state } = inside;
  const { text, object = -1 } = value;
  const objects = revived(inside, object);
  if (!state.objects.has(object) && objects.length === 0)
    objects.push({ id: 2 * FIRST_CARD_ID, shape: "atom", type: "value", text });
  const { frame, step } = stop;
  return {
    [step]: [
      ...objects.map((made): TraceEvent => ({ event: "created", object: made })),
      { event: "bound", frame, name, object: objects[0]?.id ?? object },
    ],
    [step + 1]: [
      { event: "unbound", frame, name },
      ...objects.map(({ id }): TraceEvent => ({ event: "freed", object: id })),
    ],
  };
}

/** For a line that leaves the same names and objects on both sides: what differs inside it, if anything. */
export function drawValues(pictured: Inside, actual: Inside): [Drawing, Drawing] | null {
  const [mine, theirs] = firstDifferent(pictured, actual);
  if (!mine || !theirs) return null;
  const name = `<${clip(mine.source.replace(/\s*\n\s*/g, " "), LONGEST_LABEL)}>`;
  // An object may have changed since the expression gave it. Then only its text is true of that time.
  const drawn = (side: Inside, { text, object = -1 }: Part) => {
    const isTrue = mine.text === theirs.text || literal(side.state, object, text.length) === text;
    return temporary(side, name, isTrue ? { text, object } : { text });
  };
  return [drawn(pictured, mine), drawn(actual, theirs)];
}

/** Null unless the line raises on one side alone, or another exception on each. */
export function drawExceptions(pictured: Inside, actual: Inside): [Drawing, Drawing] | null {
  const raised = ({ stop }: Inside) => eventsAt(stop, "raised")[0]?.type;
  const drawn = (side: Inside): Drawing => {
    const text = raised(side);
    return text ? temporary(side, EXCEPTION, { text }) : {};
  };
  return raised(pictured) === raised(actual) ? null : [drawn(pictured), drawn(actual)];
}
