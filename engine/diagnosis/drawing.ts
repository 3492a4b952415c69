import type { ObjectId, Trace, TraceEvent, TraceObject } from "../trace/types";

/**
 * What the picture has beyond the program's names and objects, as events to add to the step with
 * that index. They are kept apart from the trace, so that its steps can still be put into words.
 */
export type Drawing = Record<number, TraceEvent[]>;

/** The types of the objects that stand for a belief. They are the titles of their cards. */
export const DRAWN = {
  variable: "one variable",
  link: "link",
  formula: "formula",
  recipe: "each call",
  template: "per instance",
} as const;
/** Before a place, it is the text of a link. */
export const FOLLOWS = "follows ";
/** Before a name, it labels the slot in which a function keeps that name's value. */
export const KEPT = "own ";
/** Labels the slot that joins a view to its original. */
export const VIEW = "view of";
/** A temporary is drawn as a name in angle brackets. This one holds the type of what was raised. */
export const EXCEPTION = "<exception>";
/** Begins the name of the temporary that a loop is believed to go through. */
export const SNAPSHOT = "<copy of ";
/** Cards are numbered from here, and temporaries from twice this: far above any real object. */
export const FIRST_CARD_ID: ObjectId = 1e9;

/** Whether an object stands for a belief. If it has a slot, that holds the value. */
export function isCard({ id }: TraceObject): boolean {
  return id >= FIRST_CARD_ID && id < 2 * FIRST_CARD_ID;
}

/** A trace to draw. What is drawn in a call goes in before the call returns. */
export function withDrawing(trace: Trace, drawing: Drawing): Trace {
  const steps = trace.steps.map((step, index) => {
    const added = drawing[index];
    if (!added) return step;
    const { events } = step;
    const returns = events.findIndex(({ event }) => event === "returned");
    const at = returns < 0 ? events.length : returns;
    return { ...step, events: [...events.slice(0, at), ...added, ...events.slice(at)] };
  });
  return { ...trace, steps };
}

export function joinDrawings(...drawings: Drawing[]): Drawing {
  const joined: Drawing = {};
  for (const [step, events] of drawings.flatMap((each) => Object.entries(each)))
    joined[Number(step)] = [...(joined[Number(step)] ?? []), ...events];
  return joined;
}
