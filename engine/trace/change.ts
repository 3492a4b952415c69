import { newArray } from "./array-clause";
import {
  clip,
  isCollection,
  isDefault,
  isImportedClass,
  literal,
  noun,
  showsValue,
} from "./literal";
import { findPath, rootOf, slotPath } from "./paths";
import { code, indefinite, joined, nameIn } from "./phrases";
import { findBinding, heldBy, namesBoundTo, slotValue, type State } from "./state";
import type { Statement } from "./statements";
import type { NameRef, ObjectId, Step, TraceEvent, TraceObject } from "./types";

const MOST_SHARED = 4;

/** A step and the states around it. */
export interface Change {
  step: Step;
  before: State;
  after: State;
  /** Given where the program's text is at hand. */
  statement?: Statement;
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

/** How the program could have written an object before the step, if possible as its line does. */
export function pathBefore({ before, statement }: Change, id: ObjectId): string | null {
  return findPath(before, id, statement?.bare);
}

/** Its display says which one it is, and nobody expects a copy of it. */
function isEnumMember(object: TraceObject): boolean {
  return showsValue(object) && object.text?.[0] === "<";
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

/** Those of `ids` that were there before the step, as the program could have written them. */
export function existing(change: Change, ids: ObjectId[]): string | null {
  const { before } = change;
  const older = [...new Set(ids)].filter((id) => {
    const object = before.objects.get(id);
    return object && object.shape !== "atom" && !isEnumMember(object);
  });
  if (older.length > MOST_SHARED) return `${older.length} existing objects, not copies`;
  const paths = older
    .flatMap((id) => pathBefore(change, id) ?? [])
    .map((path) => `${isOutdated(change, path) ? "the former " : ""}${code(path)}`);
  if (paths.length === 0) return null;
  return `${joined(paths)} ${paths.length > 1 ? "themselves, not copies" : "itself, not a copy"}`;
}

/** Printed, a shallow copy and a deep one look alike. This is what tells them apart. */
function sharing(change: Change, object: TraceObject): string {
  const held = heldBy(object);
  const older = existing(change, held);
  if (older) return ` (it holds ${older})`;
  const twice = held
    .map((id, index) => (held.indexOf(id) < index ? findObject(change, id) : undefined))
    .find((each) => each && each.shape !== "atom");
  if (!twice || object.elided) return "";
  return ` (it holds one ${noun(twice)} in ${held.filter((id) => id === twice.id).length} slots)`;
}

/** The parameter whose default an object is, if a function keeps it so. */
function parameterFor(functions: Iterable<TraceObject>, { id, shape }: TraceObject): string | null {
  if (shape === "atom" || shape === "cell") return null;
  for (const holder of functions) {
    const slot = holder.slots?.find((each) => isDefault(holder, each) && slotValue(each) === id);
    if (slot && isDefault(holder, slot)) return slot.label;
  }
  return null;
}

function newFunction(change: Change, made: TraceObject): string {
  for (const held of heldBy(made).flatMap((id) => findObject(change, id) ?? [])) {
    const parameter = parameterFor([made], held);
    if (parameter)
      return `a function, which keeps ${indefinite(noun(held))} as the default of ${code(parameter)}`;
  }
  return "a function";
}

/** Where this step has put a new object in an old one. */
function storedAt(change: Change, id: ObjectId): string | null {
  for (const { object, at, insert } of eventsOf(change, "mutated")) {
    const index = insert.findIndex((slot) => slotValue(slot) === id);
    const [holder, slot] = [findObject(change, object), insert[index]];
    const path = slot === undefined ? null : pathBefore(change, object);
    if (holder && path && slot !== undefined)
      return slotPath(change.after, path, holder, slot, at + index);
  }
  return null;
}

/** What a name is bound to. A new object may have gone into a slot as well. */
export function boundThing(change: Change, id: ObjectId, told: NameRef[]): string {
  const object = findObject(change, id);
  const isNew = object && object.shape !== "atom" && !change.before.objects.has(id);
  const place = isNew && storedAt(change, id);
  return place ? `the new ${noun(object)} at ${code(place)}` : thing(change, id, told);
}

/** An object that a name now has, or a call gives back. `told` are the names already spoken of. */
export function thing(change: Change, id: ObjectId, told: NameRef[] = []): string {
  const { before, after, step } = change;
  const object = findObject(change, id);
  if (!object) return "an object";
  if (object.shape === "atom")
    return code(clip(object.text ?? "", object.type.startsWith("date") ? 50 : 30));
  if (isEnumMember(object)) return code(clip(object.text ?? "", 40));
  const kept = namesBoundTo(before, id).filter((name) => findBinding(after, name) === id);
  const [alias] = [...kept, ...told];
  if (alias)
    return `the same ${noun(object)} as ${nameIn(after, alias, after.frames.at(-1)?.id ?? step.frame)}`;
  const path = pathBefore(change, id);
  if (path && path !== rootOf(path)) {
    return `the ${noun(object)} ${isOutdated(change, path) ? "that was at" : "at"} ${code(path)}`;
  }
  if (isImportedClass(object)) return "a class";
  if (object.type === "module")
    return object.text && object.text !== "module" ? `the module ${code(object.text)}` : "a module";
  const isOld = before.objects.has(id);
  if (object.array && !isOld) return newArray(before, after, object);
  const isWritten = (isCollection(object) || showsValue(object)) && after.objects.has(id);
  const contents = isWritten ? literal(after, id) : null;
  if (isOld) {
    const shown = object.shape === "function" ? object.text : contents;
    if (!shown) return indefinite(noun(object));
    const role = parameterFor(before.objects.values(), object) ? "default " : "";
    return `the ${role}${noun(object)} ${code(clip(shown, 60))}`;
  }
  // A function that the trace meets for the first time may have been imported, and is not new.
  if (object.shape === "function") return newFunction(change, object);
  if (!contents) return `a new ${noun(object)}`;
  const kind = contents.startsWith(object.type) ? "" : `${noun(object)} `;
  return `a new ${kind}${code(contents)}${sharing(change, object)}`;
}
