import { arrayChange } from "./arrays";
import type { Mutation, ObjectId, Slot, TraceObject } from "./types";

export type Splice = Pick<Mutation, "at" | "remove" | "insert">;

/** What can change in an object besides its slots. */
type Condition = Pick<TraceObject, "text" | "position" | "elided" | "array">;

export function isSameSlot(a: Slot | undefined, b: Slot | undefined): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  const placeOf = (slot: typeof a) => ("key" in slot ? slot.key : slot.label);
  return a.value === b.value && placeOf(a) === placeOf(b);
}

/** The event that turns one state of an object into another. Null if they are alike. */
export function mutationBetween(before: TraceObject, after: TraceObject): Mutation | null {
  const [were, are] = [before.slots ?? [], after.slots ?? []];
  let [at, oldEnd, end] = [0, were.length, are.length];
  while (at < oldEnd && at < end && isSameSlot(were[at], are[at])) at++;
  while (at < oldEnd && at < end && isSameSlot(were[oldEnd - 1], are[end - 1])) {
    oldEnd--;
    end--;
  }
  const splice = { at, remove: oldEnd - at, insert: are.slice(at, end) };
  return mutationOf(after.id, splice, before, after);
}

/** The event for a splice, with the other fields that differ. Null if nothing has changed. */
export function mutationOf(
  object: ObjectId,
  { at, remove, insert }: Splice,
  before: Condition,
  after: Condition,
): Mutation | null {
  const text = after.text === before.text ? undefined : (after.text ?? "");
  const position = after.position === before.position ? undefined : after.position;
  const elided = (after.elided ?? 0) === (before.elided ?? 0) ? undefined : (after.elided ?? 0);
  const array = arrayChange(before.array, after.array);
  if (remove + insert.length === 0 && (text ?? position ?? elided ?? array) === undefined)
    return null;
  return {
    event: "mutated",
    object,
    at,
    remove,
    insert,
    text,
    elided,
    position,
    array,
    seenBy: [],
  };
}
