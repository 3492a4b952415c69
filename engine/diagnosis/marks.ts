import { heldBy, type State } from "../trace/state";
import type { ObjectId, Step, Trace, TraceEvent } from "../trace/types";

/** The global under which a model leaves its marks: see `models/drawing.py`. */
const MARKS = "<marks>";

/**
 * A name, or a slot of an object. `serial` is 0 for a global, and tells locals apart: of two in
 * nested calls, the inner has the higher. `key` is the object that Python would index with.
 */
export type Spot =
  | { kind: "name"; name: string; serial: number }
  | { kind: "slot"; holder: ObjectId; key: ObjectId };

/** What a belief has in its picture that no name or object shows. `id` stays while the mark does. */
export type Mark = { id: ObjectId; text: string } & (
  | { kind: "tied" | "follows"; spots: [Spot, Spot] }
  | { kind: "formula" | "recipe" | "template"; spots: [Spot] }
  | { kind: "keeps" | "view"; holder: ObjectId; value: ObjectId }
  | { kind: "snapshot"; value: ObjectId }
);

/** The contents of a string, from its `repr`. */
export function stringOf(state: State, id: ObjectId | undefined): string {
  const text = state.objects.get(id ?? -1)?.text ?? "";
  return text.slice(1, -1).replace(/\\(['"\\])/g, "$1");
}

function spotOf(state: State, holder = -1, key = -1): Spot {
  const { type, text } = state.objects.get(holder) ?? {};
  if (type !== "int") return { kind: "slot", holder, key };
  return { kind: "name", name: stringOf(state, key), serial: Number(text) };
}

function partsOf(state: State, id: ObjectId | undefined): ObjectId[] {
  const object = state.objects.get(id ?? -1);
  return object ? heldBy(object) : [];
}

export function marksIn(state: State): Mark[] {
  return partsOf(state, state.frames[0]?.names.get(MARKS)).flatMap((id): Mark | [] => {
    const [named, label, first = -1, second = -1, third, fourth] = partsOf(state, id);
    const [kind, text] = [stringOf(state, named), stringOf(state, label)];
    const spot = spotOf(state, first, second);
    switch (kind) {
      case "tied":
      case "follows":
        return { id, text, kind, spots: [spot, spotOf(state, third, fourth)] };
      case "formula":
      case "recipe":
      case "template":
        return { id, text, kind, spots: [spot] };
      case "keeps":
      case "view":
        return { id, text, kind, holder: first, value: second };
      case "snapshot":
        return { id, text, kind, value: first };
      default:
        return [];
    }
  });
}

/** The trace as it would be had the model left no marks. The objects that they hold stay. */
export function withoutMarks(trace: Trace): Trace {
  const events = trace.steps.flatMap((step) => step.events);
  const isMarks = (event: TraceEvent) => "name" in event && event.name === MARKS;
  const lists = new Set(
    events.flatMap((event) => (isMarks(event) && "object" in event ? [event.object] : [])),
  );
  const own = new Set(lists);
  for (const event of events) {
    if (event.event === "created" && lists.has(event.object.id))
      heldBy(event.object).forEach((id) => own.add(id));
  }
  const cleaned = (event: TraceEvent): TraceEvent | [] => {
    if (event.event === "created") return own.has(event.object.id) ? [] : event;
    if (event.event === "freed") return own.has(event.object) ? [] : event;
    if (event.event === "mutated")
      return { ...event, seenBy: event.seenBy.filter(({ name }) => name !== MARKS) };
    return isMarks(event) ? [] : event;
  };
  const steps = trace.steps.map((step): Step => ({
    ...step,
    events: step.events.flatMap(cleaned),
    order: step.order?.filter((each) => each !== MARKS),
  }));
  return { ...trace, steps };
}
