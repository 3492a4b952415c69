import { isCollection, isDefault, literal, noun, showsValue } from "../trace/literal";
import { slotPath } from "../trace/paths";
import { code, indefinite } from "../trace/phrases";
import { heldBy, slotValue, type State } from "../trace/state";
import type { ObjectId, Slot, TraceObject } from "../trace/types";

/** A name, or a slot that is reached from one. Its key is the same in another run. */
export interface Place {
  key: string;
  /** The key of the name that it starts from, and that name. */
  root: string;
  name: string;
  /** Of its frame: 0 is the module's. */
  depth: number;
  parent: Place | null;
  /** The attribute that it is, if it is one. */
  attribute: string | null;
  /** What a question calls it. Null if it cannot be asked about. */
  phrase: string | null;
  object: TraceObject;
  /** What it holds, as an answer. */
  value: string;
  /** `value` says all there is to say, and no place above this one does. */
  hasPlainValue: boolean;
}

export type Places = ReadonlyMap<string, Place>;

export const RESULT = "<result>";
export const ITERATOR_VALUES = {
  lazy: "Items that are yet to be worked out",
  ready: "Items that are worked out already",
  spent: "Nothing: it is used up",
};

export const holdsIterator = ({ value }: Place): boolean =>
  Object.values(ITERATOR_VALUES).includes(value);

const MOST_PLACES = 50;
const MOST_REACHED = 100;
const DEEPEST = 3;
const ITEMS_AT_EACH_END = 2;
const ROOM = 70;
/** Cut short, or an address, which nobody can predict. */
const NOT_FOR_ASKING = /…|\b\d{8,}\b|\b0x/;

function iteratorValue({ shape, type, text = "" }: TraceObject): string {
  if (/^(exhausted|finished|0 left)$/.test(text)) return ITERATOR_VALUES.spent;
  const isLazy = shape === "generator" || /^(map|filter|zip|enumerate)$/.test(type);
  return isLazy ? ITERATOR_VALUES.lazy : ITERATOR_VALUES.ready;
}

function valueOf(state: State, object: TraceObject): { value: string; isPlain: boolean } {
  if (object.shape === "iterator" || object.shape === "generator")
    return { value: iteratorValue(object), isPlain: true };
  if (object.shape !== "atom" && !isCollection(object) && !showsValue(object))
    return { value: indefinite(noun(object)), isPlain: false };
  const shown = literal(state, object.id, ROOM);
  const isPlain =
    !NOT_FOR_ASKING.test(shown) && (object.shape === "atom" || !/<[\w ]+>/.test(shown));
  return { value: code(shown), isPlain };
}

const isCode = ({ shape, type }: TraceObject): boolean =>
  /^(function|opaque)$/.test(shape) || /^(cached_)?property$|^(static|class)method$/.test(type);

/** An instance's own attributes, then those that it finds in its classes. */
function slotsOf(state: State, object: TraceObject): Slot[] {
  const isClass = object.shape === "class";
  if (object.shape !== "instance" && !isClass) return object.slots ?? [];
  const found = new Map<string, Slot>();
  const holders = new Set([object, state.objects.get(object.instanceOf ?? -1)]);
  for (const holder of holders) {
    for (const slot of holder?.slots ?? []) {
      if (typeof slot === "number" || !("label" in slot)) continue;
      const held = state.objects.get(slot.value);
      const isMethod = holder?.shape === "class" && !!held && isCode(held);
      if (slot.label === "__base__") holders.add(held);
      else if (!found.has(slot.label) && !isMethod && !slot.label.startsWith("__"))
        found.set(slot.label, slot);
    }
  }
  return [...found.values()];
}

interface Way {
  /** Null where Python has no expression for it. */
  path: string | null;
  say: (path: string) => string | null;
  length: number;
  /** A place above it has a plain value. */
  isTold: boolean;
}

/** Says whose a name is, where that is not plain. Only the running call and its caller are asked about. */
function sayer({ frames }: State, depth: number, name: string): Way["say"] {
  const top = frames.length - 1;
  const hasTwin = frames.some(({ names }, at) => at !== depth && names.has(name));
  if (depth === 0) return (path) => (hasTwin ? `the global ${code(path)}` : code(path));
  if (depth === top) return (path) => (hasTwin ? `this call's ${code(path)}` : code(path));
  return (path) => (depth === top - 1 ? `the caller's ${code(path)}` : null);
}

function phraseWithin(holder: Place, slot: Slot, held: TraceObject): string | null {
  if (!holder.phrase || typeof slot === "number" || !("label" in slot)) return null;
  // "As what `f` returns sees it" is more than anyone can read.
  if (held.shape === "cell" && holder.name === RESULT) return null;
  if (held.shape === "cell") return `${code(slot.label)} as ${holder.phrase} sees it`;
  return isDefault(holder.object, slot) ? `the default of ${code(slot.label)}` : null;
}

/** `__parts`, as the class writes it, for the attribute that Python stores as `_Vector__parts`. */
function privateName({ type }: TraceObject, label: string | null): string | null {
  return label?.startsWith(`_${type}__`) ? label.slice(type.length + 1) : null;
}

/** What can be spoken of in a state, nearest to the names first. `result` was just returned. */
export function placesIn(state: State, result: { id: ObjectId; phrase: string } | null): Places {
  const places = new Map<string, Place>();
  const ways = new Map<Place, Way>();
  const add = (from: Omit<Place, "object" | "value" | "hasPlainValue">, id: ObjectId, way: Way) => {
    let object = state.objects.get(id);
    if (object?.shape === "cell") object = state.objects.get(heldBy(object)[0] ?? -1);
    if (!object || places.size >= MOST_PLACES) return;
    if (way.isTold && object.shape === "atom") return;
    const { value, isPlain } = valueOf(state, object);
    const place = { ...from, object, value, hasPlainValue: isPlain && !way.isTold };
    places.set(place.key, place);
    ways.set(place, { ...way, isTold: way.isTold || (isPlain && isCollection(object)) });
  };
  const addName = (depth: number, name: string, id: ObjectId, say: Way["say"]) => {
    const key = `${depth} ${name}`;
    const place = { key, root: key, name, depth, parent: null, attribute: null, phrase: say(name) };
    add(place, id, { path: name, say, length: 0, isTold: false });
  };

  const top = state.frames.length - 1;
  if (result)
    addName(top, RESULT, result.id, (path) =>
      path === RESULT ? result.phrase : `${code(path.slice(RESULT.length))} of ${result.phrase}`,
    );
  for (const depth of new Set([top, 0, Math.max(0, top - 1), Math.max(0, top - 2)])) {
    for (const [name, id] of state.frames[depth]?.names ?? [])
      addName(depth, name, id, sayer(state, depth, name));
  }
  // Adding a place appends it to `ways`, so this goes on to the slots of slots.
  for (const [parent, way] of ways) {
    if (places.size >= MOST_PLACES) break;
    const slots = way.length < DEEPEST ? slotsOf(state, parent.object) : [];
    for (const [index, slot] of slots.entries()) {
      const label = typeof slot !== "number" && "label" in slot ? slot.label : null;
      const isNearAnEnd = Math.min(index, slots.length - 1 - index) < ITEMS_AT_EACH_END;
      const held = label !== null || isNearAnEnd ? state.objects.get(slotValue(slot)) : undefined;
      if (!held) continue;
      const step = slotPath(state, "", parent.object, slot, index);
      const own = privateName(parent.object, label);
      const path = own ?? (way.path !== null && step !== null ? way.path + step : null);
      const say: Way["say"] = own
        ? (inner) => parent.phrase && `the private ${code(inner)} of ${parent.phrase}`
        : way.say;
      const phrase = path === null ? phraseWithin(parent, slot, held) : say(path);
      const key = `${parent.key}${step ?? `/${label ?? index}`}`;
      const attribute = step?.startsWith(".") ? step.slice(1) : null;
      add({ ...parent, key, parent, attribute, phrase }, held.id, {
        ...way,
        path,
        say,
        length: way.length + 1,
      });
    }
  }
  return places;
}

/** The object itself and, as far as is worth following, what it holds. */
export function reachOf(state: State, id: ObjectId): ReadonlySet<ObjectId> {
  const reached = new Set([id]);
  for (const each of reached) {
    const object = state.objects.get(each);
    for (const held of object ? heldBy(object) : []) {
      if (reached.size >= MOST_REACHED) return reached;
      reached.add(held);
    }
  }
  return reached;
}

/** Whether it matters to a program that two places hold this very object. */
export function canBeShared({ shape, type }: TraceObject): boolean {
  return !/^(atom|function|class|cell)$/.test(shape) && type !== "module";
}
