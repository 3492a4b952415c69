import { arrayChange } from "./arrays";
import type { Mutation, Slot, TraceObject } from "./types";

function isSameSlot(a: Slot | undefined, b: Slot | undefined): boolean {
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
  const text = after.text === before.text ? undefined : (after.text ?? "");
  const position = after.position === before.position ? undefined : after.position;
  const elided = (after.elided ?? 0) === (before.elided ?? 0) ? undefined : (after.elided ?? 0);
  const array = arrayChange(before.array, after.array);
  if (at === oldEnd && at === end && (text ?? position ?? elided ?? array) === undefined)
    return null;
  const splice = { at, remove: oldEnd - at, insert: are.slice(at, end) };
  return {
    event: "mutated",
    object: after.id,
    ...splice,
    text,
    elided,
    position,
    array,
    seenBy: [],
  };
}
