import { displayBytes, displayFloat } from "../displays";
import { ARRAY, BYTEARRAY, MEMORYVIEW, OBJECT } from "../layout";
import { MAX_CHARACTERS } from "./atoms";
import { labelled, type Readers } from "./description";

const MAX_NUMBERS = 50;

function displayNumber(code: string, item: Buffer): string {
  if (code === "f") return displayFloat(item.readFloatLE());
  if (code === "d") return displayFloat(item.readDoubleLE());
  const signed = code === code.toLowerCase();
  if (item.length === 8) return String(signed ? item.readBigInt64LE() : item.readBigUInt64LE());
  return String(signed ? item.readIntLE(0, item.length) : item.readUIntLE(0, item.length));
}

/** Buffers hold bytes, not objects, so their contents are text. */
export const BUFFER_READERS: Readers = {
  bytearray({ heap, object }) {
    const length = heap.word(object + OBJECT.size);
    const bytes = heap.bytes(heap.word(object + BYTEARRAY.start), Math.min(length, MAX_CHARACTERS));
    return { shape: "opaque", text: `bytearray(${displayBytes(bytes, length > bytes.length)})` };
  },

  "array.array"({ heap, object }) {
    const descriptor = heap.fixed(object + ARRAY.descriptor);
    const code = String.fromCharCode(heap.byte(descriptor));
    const size = heap.fixed(descriptor + ARRAY.itemSize);
    const [length, start] = [heap.word(object + OBJECT.size), heap.word(object + ARRAY.items)];
    const items = Array.from({ length: Math.min(length, MAX_NUMBERS) }, (_, index) =>
      displayNumber(code, heap.bytes(start + size * index, size)),
    );
    if (length > MAX_NUMBERS) items.push(`… ${length - MAX_NUMBERS} more`);
    return { shape: "opaque", text: `array('${code}', [${items.join(", ")}])` };
  },

  memoryview({ heap, object }) {
    if (heap.word(object + MEMORYVIEW.flags) & MEMORYVIEW.released) {
      return { shape: "view", text: "released", values: [] };
    }
    const bytes = heap.fixed(object + MEMORYVIEW.bytes);
    const source = labelled([["source", heap.fixed(object + MEMORYVIEW.owner)]]);
    return { shape: "view", text: bytes === 1 ? "1 byte" : `${bytes} bytes`, ...source };
  },
};
