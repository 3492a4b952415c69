import { isDefault, isImportedClass, showsValue } from "@/engine/trace/literal";
import { heldBy, isTemporary, slotValue } from "@/engine/trace/state";
import type { ObjectId, Slot, Trace, TraceObject } from "@/engine/trace/types";
import type { LayoutOptions } from "./types";

/** What stays out of the way, because nothing in the whole trace depends on it. */
export interface Clutter {
  /** Whether an object is written where it is held, and gets no card. */
  isInline: (object: TraceObject) => boolean;
  /** A closure cell that is never rebound. An arrow to it goes straight on to what it holds. */
  isPlainCell: (id: ObjectId) => boolean;
  /** The base of one view, which no name and no other object ever holds, as after `reshape`. */
  isPrivate: (id: ObjectId) => boolean;
  /** A global that a `def`, `class` or `import` binds once, to an object with no card and no alias. */
  isDefinition: (name: string, id: ObjectId) => boolean;
}

/** The name that a function, a class or a module was made with. */
export function ownName({ text = "" }: TraceObject): string {
  return text.split("(")[0] ?? "";
}

/** What the whole trace does with its objects and names. */
function usesIn({ steps }: Trace) {
  const objects = new Map<ObjectId, TraceObject>();
  const names = new Map<ObjectId, Set<string>>();
  const mutated = new Set<ObjectId>();
  const reassigned = new Set<ObjectId>();
  const passedOn = new Set<ObjectId>();
  const methods = new Set<ObjectId>();
  const capturing = new Set<ObjectId>();
  const unsteady = new Set<string>();
  const views = new Map<ObjectId, number>();
  for (const event of steps.flatMap(({ events }) => events)) {
    if (event.event === "created") {
      const { object } = event;
      objects.set(object.id, object);
      if (object.array) for (const id of heldBy(object)) views.set(id, (views.get(id) ?? 0) + 1);
      if (object.shape === "atom" || object.shape === "cell" || object.array) continue;
      for (const id of heldBy(object)) (object.shape === "class" ? methods : passedOn).add(id);
      // A default such as `i=i` takes a name's object at that moment.
      if (object.slots?.some((slot) => isDefault(object, slot) && names.has(slot.value)))
        capturing.add(object.id);
    } else if (event.event === "mutated") {
      mutated.add(event.object);
      if (event.remove > 0) reassigned.add(event.object);
      if (objects.get(event.object)?.shape !== "cell")
        for (const slot of event.insert) passedOn.add(slotValue(slot));
    } else if (event.event === "returned" && event.object !== null) passedOn.add(event.object);
    if (event.event === "bound" || event.event === "rebound")
      names.set(event.object, (names.get(event.object) ?? new Set<string>()).add(event.name));
    if ((event.event === "rebound" || event.event === "unbound") && event.frame === 0)
      unsteady.add(event.name);
  }
  return { objects, names, mutated, reassigned, passedOn, methods, capturing, unsteady, views };
}

export function clutterOf(trace: Trace, { atoms, definitions }: LayoutOptions): Clutter {
  const { objects, names, mutated, reassigned, passedOn, methods, capturing, unsteady, views } =
    usesIn(trace);
  const isPlainCell = (id: ObjectId) =>
    !definitions && objects.get(id)?.shape === "cell" && !reassigned.has(id);

  function isIdle(holder: TraceObject, slot: Slot): boolean {
    const held = objects.get(slotValue(slot));
    if (!held || definitions) return false;
    if (holder.shape === "class") return held.text === "None" || (held !== holder && isPlain(held));
    if (isDefault(holder, slot))
      return (
        held.shape === "atom" &&
        (held.text === "None" || methods.has(holder.id) || !capturing.has(holder.id))
      );
    // While a function stays in the call that made it, that call's frame shows all that it closes over.
    return (
      isPlainCell(held.id) && !passedOn.has(holder.id) && (names.get(holder.id)?.size ?? 0) <= 1
    );
  }

  function isPlain(object: TraceObject): boolean {
    const { id, shape, type, slots = [] } = object;
    const isDefined =
      shape === "function" ||
      (shape === "class" && !definitions) ||
      isImportedClass(object) ||
      (shape === "opaque" &&
        /^(module|property|staticmethod|classmethod)$|_descriptor$/.test(type));
    return isDefined && !mutated.has(id) && slots.every((slot) => isIdle(object, slot));
  }

  function isDefinition(name: string, id: ObjectId): boolean {
    const object = objects.get(id);
    if (definitions || !object || !isPlain(object) || unsteady.has(name)) return false;
    const aliases = [...(names.get(id) ?? [])].filter(
      (each) => !isTemporary(each) && each !== "cls",
    );
    return aliases.length === 1 && (object.type === "module" || ownName(object) === name);
  }

  /** A member of an enum is written like a number, unless it has attributes or gets some. */
  const isValue = (object: TraceObject): boolean =>
    object.shape === "atom" ||
    (object.shape === "instance" &&
      showsValue(object) &&
      !object.slots?.length &&
      !mutated.has(object.id));

  return {
    isInline: (object) => (isValue(object) ? !atoms : isPlain(object)),
    isPlainCell,
    isPrivate: (id) => views.get(id) === 1 && !names.has(id) && !passedOn.has(id),
    isDefinition,
  };
}
