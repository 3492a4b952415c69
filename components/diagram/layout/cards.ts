import { isDefault, literal } from "@/engine/trace/literal";
import { slotValue, type State } from "@/engine/trace/state";
import type { ObjectId, Slot, TraceObject } from "@/engine/trace/types";
import { type Room, rowsBox, stripBox } from "./boxes";
import { linksFrom } from "./links";
import { slotPort } from "./ports";
import type { Card, Entry } from "./types";

const SHOWN = { all: 14, first: 7, last: 3 };
const SHOWN_NAMED = { all: 20, first: 16, last: 3 };
const KEY_LENGTH = 40;

export interface Style {
  room: Room;
  /** Whether an object is written where it is held, and gets no card. */
  isInline: (object: TraceObject) => boolean;
}

function kindOf({ shape, type }: TraceObject, { terse }: Room): string {
  if (type.endsWith("method_descriptor")) return "method";
  if (shape !== "function") return type;
  return type.endsWith("method") && type !== "builtin_function_or_method"
    ? "method"
    : terse
      ? "fn"
      : "function";
}

/** What a name or a slot shows of the object that it holds. */
export function entryFor(
  { key, label, aside, slots }: Pick<Entry, "key" | "label" | "aside" | "slots">,
  value: ObjectId,
  state: State,
  { isInline, room }: Style,
): Entry {
  const object = state.objects.get(value);
  const summary = object !== undefined && object.shape !== "atom" && isInline(object);
  let text: string | null = "…";
  if (summary) text = kindOf(object, room);
  else if (object) text = isInline(object) ? (object.text ?? object.type) : null;
  return { key, label, aside, slots, value, text, summary };
}

export function note(key: string, text: string): Entry {
  return { key, label: "", text, value: null };
}

function isPlainKey(state: State, id: ObjectId, depth = 0): boolean {
  const key = state.objects.get(id);
  if (!key || key.shape === "atom") return true;
  const frozen = depth < 3 && (key.type === "tuple" || key.type === "frozenset");
  return frozen && (key.slots ?? []).every((slot) => isPlainKey(state, slotValue(slot), depth + 1));
}

function slotEntries(
  state: State,
  holder: TraceObject,
  slot: Slot,
  index: number,
  style: Style,
): Entry[] {
  const entry = (label: string, aside: boolean, value = slotValue(slot), key = String(index)) =>
    entryFor({ key, label, aside, slots: [index, index + 1] }, value, state, style);
  const field = holder.fields?.[index];
  if (field) return [entry(field, false)];
  if (typeof slot === "number")
    return [entry(holder.shape === "sequence" ? String(index) : "", true)];
  if ("label" in slot) {
    const aside = holder.shape === "iterator" || holder.shape === "view";
    return [entry(`${slot.label}${isDefault(holder, slot) ? "=" : ""}`, aside)];
  }
  if (isPlainKey(state, slot.key)) return [entry(literal(state, slot.key, KEY_LENGTH), false)];
  return [entry("key", true, slot.key, `key ${index}`), entry("value", true)];
}

/** The first slots and the last, which is where a program mostly works, and a count of the rest. */
function slotsShown(state: State, object: TraceObject, style: Style): Entry[] {
  const { slots = [], elided = 0, shape } = object;
  const { all, first, last } = shape === "instance" || shape === "class" ? SHOWN_NAMED : SHOWN;
  const range = (from: number, to: number) =>
    slots.slice(from, to).flatMap((slot, at) => slotEntries(state, object, slot, from + at, style));
  const total = slots.length + elided;
  if (elided === 0 && total <= all) return range(0, total);
  const from = Math.min(first, slots.length);
  const to = elided > 0 ? total : total - last;
  const gap = note("gap", `${(to - from).toLocaleString("en")} more`);
  return [...range(0, from), { ...gap, slots: [from, to] }, ...range(to, total)];
}

function titleOf(object: TraceObject, room: Room): string {
  const { shape, type, text = "" } = object;
  if (shape === "class") return `class ${text}`;
  if (shape === "instance") return room.terse ? type : `${type} object`;
  if (shape === "iterator" && type.endsWith("iterator")) return "iterator";
  if (shape === "cell") return room.terse ? "cell" : "closure cell";
  if (shape !== "function") return type === "ReferenceType" ? "weak reference" : type;
  const [name] = text.split("(");
  return name === "<lambda>" ? "lambda" : `${kindOf(object, room)} ${name}`;
}

/** The arrow to a class is worth its ink only when the class holds data that its instances share. */
function classEntry(state: State, { instanceOf }: TraceObject, style: Style): Entry[] {
  const itsClass = instanceOf === undefined ? undefined : state.objects.get(instanceOf);
  const holdsData = itsClass?.slots?.some((slot) => {
    const held = state.objects.get(slotValue(slot));
    return held && held.shape !== "function" && held.shape !== "opaque";
  });
  if (!itsClass || !holdsData) return [];
  return [entryFor({ key: "class", label: "class", aside: true }, itsClass.id, state, style)];
}

/** The title already says `bytearray`, so of `bytearray(b'abc')` the inside is enough. */
function unwrapped(text: string, type: string): string {
  return text.startsWith(`${type}(`) && text.endsWith(")") ? text.slice(type.length + 1, -1) : text;
}

export function cardOf(state: State, object: TraceObject, style: Style): Card {
  const { id, shape, type, text, position, fields } = object;
  const title = titleOf(object, style.room);
  if (shape === "atom") {
    const value = { key: "text", label: "", text: text ?? "", value: object.id };
    return Object.assign(stripBox(title, [value], style.room), {
      object: { id, shape, type },
      links: [],
    });
  }
  const entries = [
    ...(text && shape !== "class" && shape !== "function"
      ? [note("text", unwrapped(text, type))]
      : []),
    ...slotsShown(state, object, style),
    ...classEntry(state, object, style),
  ];
  const isCollection = shape === "sequence" || shape === "set";
  if (entries.length === 0 && (isCollection || shape === "mapping" || shape === "cell")) {
    entries.push(note("empty", "empty"));
  }
  const isFlat =
    entries.length > 0 &&
    entries.every((entry) => entry.text !== null && (entry.aside ?? !entry.label));
  const box =
    (isCollection || shape === "cell" || shape === "opaque") && isFlat ? stripBox : rowsBox;
  const drawn = box(title, entries, style.room);
  const links = linksFrom(drawn, object.id, 0, (key) => slotPort(object.id, key));
  return Object.assign(drawn, { object: { id, shape, type, position, fields }, links });
}
