import type { Pointer } from "../../sandbox/cpython";
import { displayBytes, displayFloat, displayText } from "../displays";
import type { Heap } from "../heap";
import {
  ARRAY,
  BYTEARRAY,
  BYTES,
  BYTES_IO,
  MEMORYVIEW,
  OBJECT,
  STRING_IO,
  TEXT_WRITER,
  WORD,
} from "../layout";
import { MAX_CHARACTERS } from "./atoms";
import { labelled, type Readers } from "./description";

const MAX_NUMBERS = 50;
const MAX_HIDDEN_BYTES = 64 * 1024;

/** What a text has no room for can change too. */
function hiddenBytes(heap: Heap, start: Pointer, length: number): string {
  return `${length} ${heap.bytes(start, Math.min(length, MAX_HIDDEN_BYTES)).toString("latin1")}`;
}

/** A `StringIO` that has only been written to keeps its text in a writer, and otherwise as UTF-32. */
function streamText(heap: Heap, object: Pointer, length: number): string {
  const writer = heap.word(object + STRING_IO.writer);
  if (writer) return length ? heap.text(heap.word(writer + TEXT_WRITER.text), length) : "";
  return String.fromCodePoint(...heap.words(heap.word(object + STRING_IO.text), length));
}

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
    const start = heap.word(object + BYTEARRAY.start);
    const bytes = heap.bytes(start, Math.min(length, MAX_CHARACTERS));
    const text = `bytearray(${displayBytes(bytes, length > bytes.length)})`;
    return { shape: "opaque", text, hidden: hiddenBytes(heap, start, length) };
  },

  "_io.StringIO"({ heap, object }) {
    if (heap.byte(object + STRING_IO.closed)) return { shape: "opaque", text: "closed" };
    const length = heap.word(object + STRING_IO.length);
    const whole = streamText(heap, object, Math.min(length, MAX_HIDDEN_BYTES / WORD));
    const shown = displayText(whole.slice(0, MAX_CHARACTERS), whole.length > MAX_CHARACTERS);
    const position = heap.word(object + STRING_IO.position);
    return { shape: "opaque", text: `StringIO(${shown})`, position, hidden: `${length} ${whole}` };
  },

  "_io.BytesIO"({ heap, object }) {
    const buffer = heap.word(object + BYTES_IO.bytes);
    if (!buffer) return { shape: "opaque", text: "closed" };
    const [start, length] = [buffer + BYTES.data, heap.word(object + BYTES_IO.length)];
    const bytes = heap.bytes(start, Math.min(length, MAX_CHARACTERS));
    const text = `BytesIO(${displayBytes(bytes, length > bytes.length)})`;
    const position = heap.word(object + BYTES_IO.position);
    return { shape: "opaque", text, position, hidden: hiddenBytes(heap, start, length) };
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
    const text = `array('${code}', [${items.join(", ")}])`;
    return { shape: "opaque", text, hidden: hiddenBytes(heap, start, size * length) };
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
