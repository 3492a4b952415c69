import type { Pointer } from "../../sandbox/cpython";
import { displayBytes, displayComplex, displayFloat, displayText } from "../displays";
import type { Heap, PythonType } from "../heap";
import { BYTES, FLOAT, INT, OBJECT, RANGE, WORD } from "../layout";
import { NUMPY_DISPLAYS } from "./arrays";
import { DATE_DISPLAYS } from "./dates";
import { decimalText } from "./decimals";

export const MAX_CHARACTERS = 200;
const DECIMALS_PER_DIGIT = Number(INT.digitBits) * Math.log10(2);

function integer(heap: Heap, object: Pointer): string {
  const digits = heap.digitCount(object);
  // Nearly every integer has one digit, and `BigInt` is slow.
  if (digits === 1) {
    const isNegative = (heap.fixed(object + INT.tag) & 3) === INT.negative;
    return `${isNegative ? "-" : ""}${heap.fixed(object + INT.digits)}`;
  }
  if (digits * DECIMALS_PER_DIGIT <= MAX_CHARACTERS) return String(heap.integer(object));
  const leading = heap.fixed(object + INT.digits + WORD * (digits - 1));
  const decimals = (digits - 1) * DECIMALS_PER_DIGIT + Math.log10(leading);
  return `<about ${Math.round(decimals / 10) * 10} digits>`;
}

function float({ memory }: Heap, address: Pointer): number {
  return memory.view.getFloat64(address, true);
}

type Display = (heap: Heap, object: Pointer, show: (held: Pointer) => string) => string;

const DISPLAYS: Record<string, Display> = {
  ...DATE_DISPLAYS,
  "decimal.Decimal": decimalText,
  int: integer,
  bool: (heap, object) => (heap.integer(object) ? "True" : "False"),
  float: (heap, object) => displayFloat(float(heap, object + FLOAT.value)),
  complex: (heap, object) =>
    displayComplex(float(heap, object + FLOAT.value), float(heap, object + FLOAT.imaginary)),
  str: (heap, object) =>
    displayText(heap.text(object, MAX_CHARACTERS), heap.textLength(object) > MAX_CHARACTERS),
  bytes(heap, object) {
    const length = heap.fixed(object + OBJECT.size);
    const bytes = heap.bytes(object + BYTES.data, Math.min(length, MAX_CHARACTERS));
    return displayBytes(bytes, length > MAX_CHARACTERS);
  },
  range(heap, object) {
    const bounds = Object.values(RANGE).map((field) => integer(heap, heap.fixed(object + field)));
    return `range(${bounds.slice(0, bounds[2] === "1" ? 2 : 3).join(", ")})`;
  },
  NoneType: () => "None",
  ellipsis: () => "Ellipsis",
  NotImplementedType: () => "NotImplemented",
  ...NUMPY_DISPLAYS,
};

/**
 * An instance of a subclass is none, because it can have attributes. A misconception's model stands
 * in for `int` or `str` with a subclass of that very name, which is to look like the real one.
 */
export function isAtom({ name, builtin, isClass }: PythonType): boolean {
  return (!isClass || name === builtin) && builtin in DISPLAYS;
}

/** The display of an atom, or of the atom that an instance of a subclass is built on. */
export function builtinText(heap: Heap, object: Pointer): string | undefined {
  return DISPLAYS[heap.typeOf(object).builtin]?.(
    heap,
    object,
    (held) => atomText(heap, held) ?? `<${heap.typeOf(held).name}>`,
  );
}

/** The display of a value that holds nothing and never changes, or undefined for any other. */
export function atomText(heap: Heap, object: Pointer): string | undefined {
  return isAtom(heap.typeOf(object)) ? builtinText(heap, object) : undefined;
}
