/** NumPy's arrays in a trace: their changes, their displays, and which of them share a buffer. */
import type { ArrayChange, ArrayState, ObjectId, TraceObject } from "./types";

export function sizeOf(shape: number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

/** The index on each axis of the element with this number in row order. */
export function indexOf(shape: number[], number: number): number[] {
  return shape.map((length, axis) => Math.floor(number / sizeOf(shape.slice(axis + 1))) % length);
}

/** Where in the buffer the element with this number lies. */
export function placeOf(array: Omit<ArrayState, "elements">, number: number): number {
  let [place, rest] = [array.offset, number];
  for (let axis = array.shape.length - 1; axis >= 0; axis--) {
    const length = array.shape[axis] ?? 1;
    place += (rest % length) * (array.strides[axis] ?? 0);
    rest = Math.floor(rest / length);
  }
  return place;
}

/** Where its listed elements lie in the buffer. */
export function placesOf(array: ArrayState): number[] {
  return array.elements.map((_, number) => placeOf(array, number));
}

/** Undefined if nothing differs. Giving an array another shape keeps its elements in their order. */
export function arrayChange(before?: ArrayState, after?: ArrayState): ArrayChange | undefined {
  if (!before || !after) return undefined;
  const written: ArrayChange["written"] = [];
  after.elements.forEach((text, at) => text !== before.elements[at] && written.push([at, text]));
  const { shape, strides } = after;
  if (shape.join() !== before.shape.join()) return { written, shape, strides };
  return written.length > 0 ? { written } : undefined;
}

export function changedArray(array: ArrayState, change: ArrayChange): ArrayState {
  const { written, shape = array.shape, strides = array.strides } = change;
  const elements = [...array.elements];
  for (const [at, text] of written) if (at <= elements.length) elements[at] = text;
  return { ...array, shape, strides, elements };
}

/** The array that owns the buffer: a view's base, or else the array itself. */
export function ownerOf({ id, slots: [base] = [] }: TraceObject): ObjectId {
  return typeof base === "object" && "label" in base && base.label === "base" ? base.value : id;
}

/** Whether some element of one array is an element of the other, as far as both are listed. */
export function sharesMemory(one: TraceObject, other: TraceObject): boolean {
  if (!one.array || !other.array || ownerOf(one) !== ownerOf(other)) return false;
  const places = new Set(placesOf(one.array));
  return placesOf(other.array).some((place) => places.has(place));
}

/** The other arrays that show some of this one's elements. Its base comes first. */
export function arraysSharing(
  { objects }: { objects: ReadonlyMap<ObjectId, TraceObject> },
  object: TraceObject,
): TraceObject[] {
  if (!object.array) return [];
  const isBase = ({ id }: TraceObject) => Number(id === ownerOf(object));
  return [...objects.values()]
    .filter((other) => other.id !== object.id && sharesMemory(other, object))
    .sort((a, b) => isBase(b) - isBase(a));
}

/** On one line, as `[[1, 2], [3, 4]]`, and cut with `…` once it is about `room` characters long. */
export function arrayContents({ shape, elements }: ArrayState, room: number): string {
  let [next, left] = [0, room];
  const write = (axis: number): string => {
    const length = shape[axis];
    if (length === undefined) {
      const text = elements[next++] ?? "…";
      left -= text.length;
      return text;
    }
    const parts: string[] = [];
    while (parts.length < length && (left -= 2) > 0) parts.push(write(axis + 1));
    return `[${[...parts, ...(parts.length < length ? ["…"] : [])].join(", ")}]`;
  };
  return write(0);
}
