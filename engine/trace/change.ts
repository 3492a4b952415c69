import { clip, isCollection, literal, noun } from "./literal";
import { findPath, rootOf } from "./paths";
import { code, joined, nameIn } from "./phrases";
import { findBinding, heldBy, namesBoundTo, type State } from "./state";
import type { NameRef, ObjectId, Step, TraceEvent, TraceObject } from "./types";

const MOST_SHARED = 4;

/** A step and the states around it. */
export interface Change {
  step: Step;
  before: State;
  after: State;
}

export type EventOf<Name> = Extract<TraceEvent, { event: Name }>;

export function eventsOf<Name extends TraceEvent["event"]>(
  { step }: Change,
  ...names: Name[]
): EventOf<Name>[] {
  return step.events.filter((event): event is EventOf<Name> => names.includes(event.event as Name));
}

export function findObject(change: Change, id: ObjectId | null): TraceObject | undefined {
  if (id === null) return undefined;
  const known = change.after.objects.get(id) ?? change.before.objects.get(id);
  return known ?? eventsOf(change, "created").find(({ object }) => object.id === id)?.object;
}

/** Whether an expression from before the step may give something else after it. */
function isOutdated(change: Change, path: string): boolean {
  const root = rootOf(path);
  return (
    eventsOf(change, "rebound", "unbound").some(({ name }) => name === root) ||
    (path !== root &&
      eventsOf(change, "mutated").some(
        ({ remove, seenBy }) => remove > 0 && seenBy.some(({ name }) => name === root),
      ))
  );
}

/** Printed, a shallow copy and a deep one look alike. This is what tells them apart. */
function sharing(change: Change, object: TraceObject): string {
  const { before } = change;
  const older = [...new Set(heldBy(object))].filter(
    (id) => (before.objects.get(id)?.shape ?? "atom") !== "atom",
  );
  if (older.length > MOST_SHARED) return ` (it holds ${older.length} existing objects, not copies)`;
  const paths = older
    .flatMap((id) => findPath(before, id) ?? [])
    .map((path) => `${isOutdated(change, path) ? "the former " : ""}${code(path)}`);
  if (paths.length === 0) return "";
  return ` (it holds ${joined(paths)} ${paths.length > 1 ? "themselves, not copies" : "itself, not a copy"})`;
}

/** An object that a name now has, or a call gives back. `told` are the names already spoken of. */
export function thing(change: Change, id: ObjectId, told: NameRef[] = []): string {
  const { before, after, step } = change;
  const object = findObject(change, id);
  if (!object) return "an object";
  if (object.shape === "atom") return code(clip(object.text ?? "", 30));
  const kept = namesBoundTo(before, id).filter((name) => findBinding(after, name) === id);
  const [alias] = [...kept, ...told];
  if (alias)
    return `the same ${noun(object)} as ${nameIn(after, alias, after.frames.at(-1)?.id ?? step.frame)}`;
  const path = findPath(before, id);
  if (path && path !== rootOf(path)) {
    return `the ${noun(object)} ${isOutdated(change, path) ? "that was at" : "at"} ${code(path)}`;
  }
  if (object.type === "module") return "a module";
  const isOld = before.objects.has(id);
  const contents = isCollection(object) && after.objects.has(id) ? literal(after, id) : null;
  if (isOld) {
    const shown = object.shape === "function" ? object.text : contents;
    return `the ${noun(object)}${shown ? ` ${code(clip(shown, 60))}` : ""}`;
  }
  return `a new ${noun(object)}${contents ? ` ${code(contents)}${sharing(change, object)}` : ""}`;
}
