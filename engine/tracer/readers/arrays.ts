/** The objects of `engine/python/numpy`, read by the names of their slots. */
import type { Pointer } from "../../sandbox/cpython";
import { placeOf, sizeOf } from "../../trace/arrays";
import type { ArrayState } from "../../trace/types";
import { displayFloat } from "../displays";
import type { Heap } from "../heap";
import { ARRAY, FLOAT, OBJECT, TYPE } from "../layout";
import { attributesOf, declaredSlots } from "./classes";
import { type Description, labelled, type Readers, type Subject } from "./description";

/** How many elements are listed of an array that is too large to list whole. */
const SAMPLE = 100;
const MOST_AXES = 32;
const DECIMALS = 8;
/** Each byte of an element that `numpy.empty` has left unset. */
const UNSET = 0xa5;

const DTYPES: Record<string, ArrayState["dtype"]> = { q: "int64", d: "float64", B: "bool" };

type Slots = Record<string, Pointer | undefined>;

function slotsOf(heap: Heap, object: Pointer): Slots {
  let type = heap.typeOf(object);
  while (type.isClass) type = heap.type(heap.fixed(type.address + TYPE.base));
  return Object.fromEntries(declaredSlots(heap, object, { ...type, isClass: true }));
}

/** As in a printed array: `1.`, `2.5`, and at most eight decimals. */
function elementFloat(value: number): string {
  const size = Math.abs(value);
  const rounded = size < 1e-4 ? value.toPrecision(DECIMALS + 1) : value.toFixed(DECIMALS);
  return displayFloat(size === 0 ? value : Number(rounded)).replace(/\.0$/, ".");
}

function element(dtype: ArrayState["dtype"], bytes: Buffer): string {
  if (bytes.every((byte) => byte === UNSET)) return "?";
  if (dtype === "bool") return bytes[0] ? "True" : "False";
  return dtype === "int64" ? String(bytes.readBigInt64LE()) : elementFloat(bytes.readDoubleLE());
}

/** How an array was last read, so that after a write only the changed elements are displayed anew. */
interface Reading {
  /** Of each listed element, in bytes from the lowest. */
  offsets: Int32Array;
  low: number;
  bytes: Buffer;
}

const readings = new WeakMap<ArrayState, Reading>();

function windowOf(heap: Heap, slots: Slots): Omit<ArrayState, "elements"> | null {
  const { _buffer, _offset, _shape, _strides } = slots;
  if (!_buffer || !_offset || !_shape || !_strides) return null;
  const dtype = DTYPES[String.fromCharCode(heap.byte(heap.fixed(_buffer + ARRAY.descriptor)))];
  const numbers = (tuple: Pointer) =>
    heap.tuple(tuple, MOST_AXES).map((each) => Number(heap.integer(each)));
  const offset = Number(heap.integer(_offset));
  return dtype ? { dtype, shape: numbers(_shape), strides: numbers(_strides), offset } : null;
}

function offsetsOf(window: Omit<ArrayState, "elements">, count: number, width: number) {
  const places = Int32Array.from({ length: count }, (_, number) => placeOf(window, number));
  const low = count > 0 ? places.reduce((a, b) => Math.min(a, b)) : 0;
  const high = count > 0 ? places.reduce((a, b) => Math.max(a, b)) + 1 : 0;
  const offsets = places.map((place) => width * (place - low));
  return { offsets, low: width * low, length: width * (high - low) };
}

function readArray({ heap, object, room, before }: Subject): Description {
  const slots = slotsOf(heap, object);
  const { _buffer: buffer = 0, _base: base = 0 } = slots;
  const window = windowOf(heap, slots);
  if (!window) return { shape: "opaque" };
  const size = sizeOf(window.shape);
  const count = size <= room ? size : Math.min(room, SAMPLE);
  const width = window.dtype === "bool" ? 1 : 8;
  // Setting `shape` keeps each element in its place, and nothing else moves a window.
  const old = before?.array?.elements.length === count ? before.array : undefined;
  const last = old && readings.get(old);
  const { offsets, low, length } = last
    ? { ...last, length: last.bytes.length }
    : offsetsOf(window, count, width);
  if (low < 0 || low + length > width * heap.fixed(buffer + OBJECT.size))
    return { shape: "opaque" };
  // The stretch that is read is watched, so a write through any other view is noticed.
  const bytes = Buffer.from(heap.bytes(heap.fixed(buffer + ARRAY.items) + low, length));
  const elements = old && last ? [...old.elements] : [];
  for (let number = 0; number < count; number++) {
    const at = offsets[number] ?? 0;
    let same = 0;
    while (same < width && bytes[at + same] === last?.bytes[at + same]) same++;
    if (same < width) elements[number] = element(window.dtype, bytes.subarray(at, at + width));
  }
  const array = { ...window, elements };
  readings.set(array, { offsets, low, bytes });
  const isView = base !== 0 && heap.typeOf(base).builtin === "numpy.ndarray";
  return {
    shape: "array",
    array,
    ...labelled([["base", isView ? base : 0]]),
    elided: size - count,
  };
}

export const ARRAY_READERS: Readers = {
  "numpy.ndarray": readArray,
  "numpy.ufunc"(subject) {
    const own = attributesOf({ ...subject, type: { ...subject.type, isClass: true } });
    const [, name] = own.find(([label]) => label === "__name__") ?? [];
    return {
      shape: "function",
      text: `${name ? subject.heap.name(name) : "ufunc"}(…)`,
      values: [],
    };
  },
};

/** An iterator reaches an array through an object that no program sees. */
export function iterated(heap: Heap, source: Pointer): Pointer {
  return heap.typeOf(source).builtin === "numpy.rows" ? (slotsOf(heap, source).array ?? 0) : source;
}

const valueOf = (heap: Heap, scalar: Pointer): bigint =>
  heap.integer(slotsOf(heap, scalar)._value ?? 0);

/** Scalars and dtypes hold nothing and never change. */
export const NUMPY_DISPLAYS: Record<string, (heap: Heap, object: Pointer) => string> = {
  "numpy.int64": (heap, object) => `np.int64(${valueOf(heap, object)})`,
  "numpy.bool": (heap, object) => (valueOf(heap, object) ? "np.True_" : "np.False_"),
  "numpy.float64": ({ memory }, object) =>
    `np.float64(${displayFloat(memory.view.getFloat64(object + FLOAT.value, true))})`,
  "numpy.dtype": (heap, object) => `dtype('${heap.name(slotsOf(heap, object).name ?? 0)}')`,
};
