import type { Pointer } from "../../sandbox/cpython";
import { type Heap, PROGRAM_FILE } from "../heap";
import { BYTES, CELL, CODE, FRAME, LOCAL_KIND, WORD } from "../layout";
import type { Named } from "./description";

export interface Code {
  name: string;
  inProgram: boolean;
  /** Parameters first, then other locals, then the names taken from enclosing functions. */
  variables: { name: string; kind: number }[];
}

export function readCode(heap: Heap, code: Pointer): Code {
  const kinds = heap.fixed(code + CODE.localKinds) + BYTES.data;
  return {
    name: heap.text(heap.fixed(code + CODE.name)),
    inProgram: heap.text(heap.fixed(code + CODE.filename)) === PROGRAM_FILE,
    variables: heap.tuple(heap.fixed(code + CODE.localNames)).map((name, index) => ({
      name: heap.text(name),
      kind: heap.memory.bytes[kinds + index] ?? 0,
    })),
  };
}

/** A generator expression gets its outermost iterator as a parameter of this name. */
export const ITERATOR_PARAMETER = ".0";

/** A frame's own variables. One that closures share is looked up through its cell. */
export function localsOf(heap: Heap, frame: Pointer, { variables }: Code): Named[] {
  return variables.flatMap(({ name, kind }, index): Named[] => {
    if (kind & LOCAL_KIND.free) return [];
    const value = heap.reference(frame + FRAME.locals + WORD * index);
    const inCell = value && kind & LOCAL_KIND.cell && heap.typeOf(value).builtin === "cell";
    return [[name, inCell ? heap.word(value + CELL.contents) : value]];
  });
}
