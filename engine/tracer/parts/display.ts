import type { Pointer } from "../../sandbox/cpython";
import { atomLiteral, literal } from "../../trace/literal";
import type { Slot, TraceObject } from "../../trace/types";
import type { Heap } from "../heap";
import { LIST, OBJECT, REFERENCES, WORD } from "../layout";
import { atomText, isAtom } from "../readers/atoms";
import { fieldsOf } from "../readers/classes";
import { describe } from "../readers/describe";
import type { Description } from "../readers/description";

/** More than a short display has room for. */
const DISPLAYED_SLOTS = 16;
const SEARCHED_SLOTS = 1000;
const SELF_NAMED = new Set(["function", "builtin_function_or_method", "method", "type", "module"]);

export function slotsOf(
  { values = [], keys }: Description,
  idOf: (address: Pointer) => number,
): Slot[] {
  const slots: Slot[] = [];
  for (let index = 0; index < values.length; index++) {
    const key = keys?.[index];
    const address = values[index] ?? 0;
    if (key === undefined) slots.push(idOf(address));
    else if (typeof key === "string") slots.push({ label: key, value: idOf(address) });
    else slots.push({ key: idOf(key), value: idOf(address) });
  }
  return slots;
}

/** Shows objects as they are in memory now, whether or not the trace has met them. */
export class Display {
  /** With addresses for ids. */
  private readonly objects = {
    get: (address: Pointer) => this.atom(address) ?? this.holder(address),
  };
  /** Atoms that never die, such as small numbers, so that their addresses keep their meaning. */
  private readonly immortals = new Map<Pointer, TraceObject>();
  /** The last list shown that held only such atoms. */
  private lastList: { items: Pointer[]; length: number; text: string } | null = null;

  constructor(
    private readonly heap: Heap,
    private readonly source: string,
  ) {}

  text(address: Pointer): string {
    const atom = this.atom(address);
    if (atom) return atomLiteral(atom.text ?? "");
    const { isClass, builtin } = this.heap.typeOf(address);
    return builtin === "list" && !isClass
      ? this.listText(address)
      : literal({ objects: this.objects }, address);
  }

  isAtom(address: Pointer): boolean {
    return isAtom(this.heap.typeOf(address));
  }

  describe(object: Pointer, room: number): Description {
    const { heap, source } = this;
    return describe({ heap, object, type: heap.typeOf(object), room, source, before: null });
  }

  /** Whether it is a function, a class or a module that calls itself as `written` ends. */
  isCalled(address: Pointer, written: string): boolean {
    if (!address) return false;
    const { builtin } = this.heap.typeOf(address);
    if (!SELF_NAMED.has(builtin) && !builtin.endsWith("cache_wrapper")) return false;
    return this.describe(address, 0).text?.split("(")[0] === written.replace(/^[^]*\W/, "");
  }

  /** What an object holds under a label, an index or a key with this display. */
  heldAt(holder: Pointer, place: string): Pointer | undefined {
    const { shape, values = [], keys, elided } = this.describe(holder, SEARCHED_SLOTS);
    if (shape === "sequence" && /^-?\d+$/.test(place) && !keys) {
      const index = Number(place);
      return values[index < 0 ? index + values.length + (elided ?? 0) : index];
    }
    const matches = (key?: string | Pointer): boolean =>
      (typeof key === "number" ? this.text(key) : key) === place;
    return keys?.filter(matches).length === 1 ? values[keys.findIndex(matches)] : undefined;
  }

  /** A loop over indexes reads its list far more often than it changes it. */
  private listText(list: Pointer): string {
    const { heap, lastList } = this;
    const length = heap.fixed(list + OBJECT.size);
    const first = heap.fixed(list + LIST.items);
    const isAsLast =
      lastList?.length === length &&
      lastList.items.every((item, index) => item === heap.fixed(first + WORD * index));
    if (isAsLast) return lastList.text;
    const text = literal({ objects: this.objects }, list);
    const items = heap.pointers(first, Math.min(length, DISPLAYED_SLOTS));
    if (items.every((item) => this.atom(item) && this.immortals.has(item)))
      this.lastList = { items, length, text };
    return text;
  }

  private atom(id: Pointer): TraceObject | undefined {
    const { heap } = this;
    const known = this.immortals.get(id);
    if (known) return known;
    const text = atomText(heap, id);
    if (text === undefined) return undefined;
    const atom: TraceObject = { id, shape: "atom", type: heap.typeOf(id).name, text };
    if (heap.fixed(id + REFERENCES.count) >= REFERENCES.immortalFrom) this.immortals.set(id, atom);
    return atom;
  }

  private holder(id: Pointer): TraceObject {
    const { heap } = this;
    const type = heap.typeOf(id);
    const now = this.describe(id, DISPLAYED_SLOTS);
    const slots = slotsOf(now, (address) => address);
    const { shape, text, elided, array } = now;
    return { id, shape, type: type.name, text, slots, elided, array, fields: fieldsOf(heap, type) };
  }
}
