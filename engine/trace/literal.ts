import { arrayContents } from "./arrays";
import type { ObjectId, Slot, TraceObject } from "./types";

interface Objects {
  objects: { get(id: ObjectId): TraceObject | undefined };
}

const ROOM = 40;
const BRACKETS: Record<string, string> = { list: "[]", tuple: "()", set: "{}", dict: "{}" };

/** An object as Python would show it, cut with `…` once it is about `room` characters long. */
export function literal(state: Objects, id: ObjectId, room = ROOM): string {
  return write(state, id, room, []);
}

function write(state: Objects, id: ObjectId, room: number, within: ObjectId[]): string {
  const object = state.objects.get(id);
  if (!object) return "…";
  return object.shape === "atom"
    ? atomLiteral(object.text ?? "", room)
    : writeHolder(state, object, room, within);
}

export function atomLiteral(text: string, room = ROOM): string {
  return clip(text, Math.max(room, 12));
}

function writeHolder(
  state: Objects,
  object: TraceObject,
  room: number,
  within: ObjectId[],
): string {
  const { id, shape, type, text = "", fields, elided = 0 } = object;
  const slots = (object.slots ?? []).filter((slot) => !isAttribute(slot));
  if (object.array) return `array(${arrayContents(object.array, room)})`;
  if (showsValue(object)) return clip(text, Math.max(room, 20));
  if (!isCollection(object)) return `<${noun(object)}>`;

  const plain = Object.hasOwn(BRACKETS, type) ? BRACKETS[type] : undefined;
  const [open, close] = plain ?? (fields ? "()" : shape === "sequence" ? "[]" : "{}");
  if (within.includes(id)) return `${open}...${close}`;
  if (slots.length + elided === 0 && (!plain || type === "set")) return `${type}()`;

  const inside = [...within, id];
  const part = (slot: Slot, left: number): string => {
    if (typeof slot === "number") return write(state, slot, left, inside);
    const key = "key" in slot ? `${write(state, slot.key, left, inside)}: ` : "";
    return key + write(state, slot.value, left, inside);
  };
  const parts: string[] = [];
  let left = room - 2;
  for (const slot of slots) {
    if (left <= 0) break;
    const field = fields?.[parts.length];
    const written = field ? `${field}=${part(slot, left)}` : part(slot, left);
    parts.push(written);
    left -= written.length + 2;
  }
  if (parts.length < slots.length + elided) parts.push("…");
  const comma = type === "tuple" && slots.length === 1 ? "," : "";
  const contents = `${open}${parts.join(", ")}${comma}${close}`;
  if (fields) return `${type}${contents}`;
  return plain ? contents : `${type}(${contents})`;
}

/** Whether an object that is no atom has its display as its text: `bytearray(b'a')`, `<Suit.RED: 1>`. */
export function showsValue({ shape, type, text = "" }: TraceObject): boolean {
  if (shape === "opaque" && /^(bytearray|array|StringIO|BytesIO)\(/.test(text)) return true;
  return (
    shape === "instance" &&
    (text.startsWith(`${type}(`) || (text.startsWith(`<${type}`) && text.includes(": ")))
  );
}

/** Whether a display only names a kind of object, as `<Cart object>` does and `<about 300 digits>` does not. */
export function isPlaceholder(display: string): boolean {
  return /^<(?!about \d)[^:]*>$/.test(display);
}

/** In a collection, this is no item: an instance of a subclass can have attributes as well. */
export function isAttribute(slot: Slot | undefined): slot is Extract<Slot, { label: string }> {
  return typeof slot === "object" && "label" in slot;
}

export function isImportedClass({ shape, type }: TraceObject): boolean {
  return shape === "opaque" && /^type$|^Enum(Type)?$|Meta$/.test(type);
}

export function isCollection({ shape }: TraceObject): boolean {
  return shape === "sequence" || shape === "set" || shape === "mapping";
}

/** A function's labelled slots are its defaults, its closure's cells and its attributes. */
export function isDefault(
  holder: TraceObject,
  slot: Slot,
): slot is Extract<Slot, { label: string }> {
  if (holder.type !== "function" || !isAttribute(slot)) return false;
  return (
    holder.text
      ?.split(/[(,]\s*/)
      .slice(1)
      .some((part) => part.split(/[=)]/)[0] === slot.label) ?? false
  );
}

export function clip(text: string, room: number): string {
  if (text.length <= room) return text;
  const characters = [...text];
  return characters.length > room ? `${characters.slice(0, room - 1).join("")}…` : text;
}

/** What to call an object in a sentence, without an article. */
export function noun(object: TraceObject): string {
  const { shape, type } = object;
  if (isImportedClass(object)) return "class";
  if (shape === "instance") return `${type} object`;
  if (shape === "class" || shape === "iterator" || shape === "array") return shape;
  if (type === "ReferenceType") return "weak reference";
  if (type === "_lru_cache_wrapper") return "cached function";
  if (shape === "view" && type.includes("_")) return `${type} view`;
  return shape === "cell" ? "closure cell" : type;
}
