import { type Change, findObject, thing } from "./change";
import { isCollection, literal, noun } from "./literal";
import { findPath, rootOf, slotPath } from "./paths";
import { code, indefinite, namesIn } from "./phrases";
import { findBinding, namesBoundTo, slotValue } from "./state";
import type { Mutation, TraceObject } from "./types";

/** A short collection is shown whole. Of anything else, the part that changed. */
function result(
  change: Change,
  { at, remove, insert }: Mutation,
  object: TraceObject,
  path: string | null,
): string {
  const { after } = change;
  const whole =
    isCollection(object) && after.objects.has(object.id) ? literal(after, object.id) : "…";
  if (!whole.includes("…")) return ` into ${code(whole)}`;
  const [slot] = insert;
  if (slot !== undefined && insert.length === 1 && remove <= 1) {
    const value = thing(change, slotValue(slot));
    if (object.shape === "cell") return ` to hold ${value}`;
    const place = path && slotPath(after, path, object, slot, at);
    if (place) return ` by setting ${code(place)} to ${value}`;
  }
  const growth = insert.length - remove;
  const parts = `${Math.abs(growth)} ${isCollection(object) ? "item" : "attribute"}${Math.abs(growth) > 1 ? "s" : ""}`;
  return growth === 0 || object.elided || object.shape === "cell"
    ? ""
    : ` by ${growth > 0 ? "adding" : "removing"} ${parts}`;
}

/** What a mutation did and which names see it. Null for one that a reader need not hear of. */
export function mutation(change: Change, event: Mutation): string | null {
  const { before, after, step } = change;
  const object = findObject(change, event.object);
  if (!object) return null;
  const path = findPath(before, object.id);
  if (object.shape === "iterator" || object.shape === "generator") {
    const isDone = object.text === "exhausted" || object.text === "finished";
    return path && (isDone ? `exhausts ${code(path)}` : `advances ${code(path)}`);
  }
  const bound = namesBoundTo(before, object.id);
  const root = path && rootOf(path);
  const others = event.seenBy.filter(
    (name) => findBinding(after, name) !== object.id && name.name !== root,
  );
  let which = indefinite(noun(object));
  if (bound.length > 1)
    which = `the ${noun(object)} that ${namesIn(before, bound, step.frame)} share`;
  else if (path) which = `the ${noun(object)} ${bound.length > 0 ? "" : "at "}${code(path)}`;
  const seen =
    others.length > 0
      ? ` (${path ? "also " : ""}seen through ${namesIn(after, others, step.frame)})`
      : "";
  return `mutates ${which}${result(change, event, object, path)}${seen}`;
}
