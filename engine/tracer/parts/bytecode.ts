import type { Pointer } from "../../sandbox/cpython";
import type { Heap } from "../heap";
import { BYTES, CODE, OBJECT } from "../layout";
import type { SourceMap } from "./source-map";

export interface Instruction {
  name: string;
  argument: number;
  /** In bytes, as `sys.monitoring` counts. */
  offset: number;
  /** The offset of the instruction that follows it in the code. */
  next: number;
  /** Its place in the source. Both are -1 if it has none. */
  start: number;
  end: number;
}

/** The kinds of entry in a code object's table of locations: see CPython's InternalDocs. */
const ENTRY = { oneLine: 10, noColumns: 13, long: 14, none: 15 };

function bytesOf(heap: Heap, object: Pointer): Uint8Array {
  const start = object + BYTES.data;
  return heap.memory.bytes.subarray(start, start + heap.fixed(object + OBJECT.size));
}

/** The start and the end in the source, for each two bytes of code. */
function locations(table: Uint8Array, firstLine: number, source: SourceMap): number[] {
  const found: number[] = [];
  let [at, line] = [0, firstLine];
  const byte = (): number => table[at++] ?? 0;
  const unsigned = (): number => {
    const chunk = byte();
    return (chunk & 63) + (chunk & 64 ? 64 * unsigned() : 0);
  };
  const signed = (): number => {
    const value = unsigned();
    return value & 1 ? -(value >> 1) : value >> 1;
  };
  while (at < table.length) {
    const head = byte();
    const kind = (head >> 3) & 15;
    let lines = 0;
    let from = -1;
    let to = -1;
    if (kind < ENTRY.oneLine) {
      const columns = byte();
      from = 8 * kind + (columns >> 4);
      to = from + (columns & 15);
    } else if (kind < ENTRY.noColumns) {
      line += kind - ENTRY.oneLine;
      from = byte();
      to = byte();
    } else if (kind !== ENTRY.none) {
      line += signed();
      if (kind === ENTRY.long) [lines, from, to] = [unsigned(), unsigned() - 1, unsigned() - 1];
    }
    // What a rewrite adds stands at the start of its line, and takes no room.
    if (to === 0 && lines === 0) from = -1;
    const start = from < 0 ? -1 : source.indexAt(line, from);
    const end = from < 0 ? -1 : source.indexAt(line + lines, to);
    for (let unit = head & 7; unit >= 0; unit--) found.push(start, end);
  }
  return found;
}

/** `plain` is the code's `co_code`, in which nothing is instrumented or specialised. */
export function instructionsOf(
  heap: Heap,
  code: Pointer,
  plain: Pointer,
  opcodeNames: string[],
  source: SourceMap,
): Instruction[] {
  const bytes = bytesOf(heap, plain);
  const table = bytesOf(heap, heap.fixed(code + CODE.locations));
  const places = locations(table, heap.fixed(code + CODE.firstLine), source);
  const instructions: Instruction[] = [];
  for (let offset = 0, high = 0; offset < bytes.length;) {
    const name = opcodeNames[bytes[offset] ?? 0] ?? "";
    const argument = 256 * high + (bytes[offset + 1] ?? 0);
    let next = offset + 2;
    // Opcode 0 fills an instruction's cache.
    while (bytes[next] === 0) next += 2;
    high = name === "EXTENDED_ARG" ? argument : 0;
    const [start, end] = [places[offset] ?? -1, places[offset + 1] ?? -1];
    if (name !== "EXTENDED_ARG") instructions.push({ name, argument, offset, next, start, end });
    offset = next;
  }
  return instructions;
}
