import { isDefault, isImportedClass, literal, showsValue } from "@/engine/trace/literal";
import { VIEW } from "@/engine/diagnosis/drawing";
import { slotValue, type State } from "@/engine/trace/state";
import type { ObjectId, Slot, TraceObject } from "@/engine/trace/types";
import { arrayBox } from "./arrays";
import { type Room, rowsBox, stripBox } from "./boxes";
import { type Clutter, ownName } from "./clutter";
import { linksFrom } from "./links";
import { slotPort } from "./ports";
import { rangesShown } from "./slots";
import type { Box, Card, Entry } from "./types";

const KEY_LENGTH = 40;

export interface Style extends Clutter {
  room: Room;
  hidden: ReadonlySet<string>;
  slotsToChange: (object: ObjectId) => number[];
}

function kindOf(object: TraceObject, { terse }: Room): string {
  const { shape, type } = object;
  if (shape === "class" || isImportedClass(object)) return "class";
  if (type.endsWith("method_descriptor")) return "method";
  if (shape !== "function") return type;
  if (type === "_lru_cache_wrapper") return terse ? "cache" : "cached function";
  return type.endsWith("method") && type !== "builtin_function_or_method"
    ? "method"
    : terse
      ? "fn"
      : "function";
}

/** A function, a class or a module in a few words. Its name is given unless the label says it. */
function summaryOf(object: TraceObject, label: string, room: Room): string {
  const name = ownName(object);
  if (name === "<lambda>") return "lambda";
  return name === label || !name ? kindOf(object, room) : `${kindOf(object, room)} ${name}`;
}

/** Of `np.float64(2.5)`, a narrow cell would cut off the number. */
function bareNumber(text: string): string {
  return text.replace(/^np\.\w+\((.*)\)$/, "$1").replace(/^np\.(True|False)_$/, "$1");
}

/** What a name or a slot shows of the object that it holds. */
export function entryFor(
  { key, label, aside, slots }: Pick<Entry, "key" | "label" | "aside" | "slots">,
  held: ObjectId,
  state: State,
  { isInline, isPlainCell, room }: Style,
): Entry {
  const [inCell] = isPlainCell(held) ? (state.objects.get(held)?.slots ?? []) : [];
  const value = inCell === undefined ? held : slotValue(inCell);
  const object = state.objects.get(value);
  const summary =
    object !== undefined && object.shape !== "atom" && !showsValue(object) && isInline(object);
  let text: string | null = "…";
  if (summary) text = summaryOf(object, label, room);
  else if (object) text = isInline(object) ? bareNumber(object.text ?? object.type) : null;
  return { key, label, aside, slots, value, text, summary };
}

export function note(key: string, text: string): Entry {
  return { key, label: "", text, value: null };
}

function isPlainKey(state: State, id: ObjectId, depth = 0): boolean {
  const key = state.objects.get(id);
  if (!key || key.shape === "atom" || (showsValue(key) && !key.slots?.length)) return true;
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
    if (slot.label === VIEW) return [entry(VIEW, true)];
    const aside = holder.shape === "iterator" || holder.shape === "view";
    // Among the items of a subclass of `list` or `dict`, a dot marks an attribute.
    const dot = ["sequence", "set", "mapping"].includes(holder.shape) ? "." : "";
    return [entry(`${dot}${slot.label}${isDefault(holder, slot) ? "=" : ""}`, aside)];
  }
  if (isPlainKey(state, slot.key)) return [entry(literal(state, slot.key, KEY_LENGTH), false)];
  return [entry("key", true, slot.key, `key ${index}`), entry("value", true)];
}

function slotsShown(state: State, object: TraceObject, style: Style, needed: number[]): Entry[] {
  const { slots = [] } = object;
  return rangesShown(object, needed).flatMap(({ from, to, shown }): Entry[] =>
    shown
      ? slots
          .slice(from, to)
          .flatMap((slot, at) => slotEntries(state, object, slot, from + at, style))
      : [{ ...note(`gap ${from}`, `${(to - from).toLocaleString("en")} more`), slots: [from, to] }],
  );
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

/** An instance gets an arrow to its class only if the class holds data that its instances share. */
function classEntry(state: State, { instanceOf }: TraceObject, style: Style): Entry[] {
  const itsClass = instanceOf === undefined ? undefined : state.objects.get(instanceOf);
  const holdsData = itsClass?.slots?.some((slot) => {
    const held = state.objects.get(slotValue(slot));
    return held && held.shape !== "function" && held.shape !== "opaque";
  });
  if (!itsClass || !holdsData || style.isInline(itsClass)) return [];
  return [entryFor({ key: "class", label: "class", aside: true }, itsClass.id, state, style)];
}

/** The title already says `bytearray`, so of `bytearray(b'abc')` the inside is enough. */
function unwrapped(text: string, type: string): string {
  return text.startsWith(`${type}(`) && text.endsWith(")") ? text.slice(type.length + 1, -1) : text;
}

/** Draws the inside of a card. `needed` are slots that must not be left out. */
type BoxMaker = (state: State, object: TraceObject, style: Style, needed: number[]) => Box;

const atomBox: BoxMaker = (_, object, { room }) =>
  stripBox(
    titleOf(object, room),
    [{ key: "text", label: "", text: object.text ?? "", value: object.id }],
    room,
  );

const slotsBox: BoxMaker = (state, object, style, needed) => {
  const { shape, type, text } = object;
  const entries = [
    ...(text && shape !== "class" && shape !== "function"
      ? [note("text", unwrapped(text, type))]
      : []),
    ...slotsShown(state, object, style, needed),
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
  return box(titleOf(object, style.room), entries, style.room);
};

export function cardOf(state: State, object: TraceObject, style: Style, needed: number[]): Card {
  const { id, shape, type, position, fields } = object;
  const makeBox = shape === "atom" ? atomBox : shape === "array" ? arrayBox : slotsBox;
  const box = makeBox(state, object, style, needed);
  const links = linksFrom(box, id, 0, (key) => slotPort(id, key));
  return Object.assign(box, { object: { id, shape, type, position, fields }, links });
}
