import type { Pointer } from "../../sandbox/cpython";
import { BEING_SORTED } from "../../trace/types";
import { DEQUE, LIST, OBJECT, SET, TUPLE, WORD } from "../layout";
import {
  type Description,
  forEachType,
  type Readers,
  startsAlike,
  type Subject,
} from "./description";

/** From here on a typed array, which is slow to make, pays by being quick to copy and compare. */
const LONG_SEQUENCE = 64;

/** A list that has only grown goes on in the spare room of its last copy, which stays as it was. */
function copyLong(words: Uint32Array, before: ArrayLike<Pointer> = []): Uint32Array {
  const extensible =
    before instanceof Uint32Array &&
    before.length <= words.length &&
    words.byteLength <= before.buffer.byteLength &&
    startsAlike(before, words, before.length);
  const buffer = extensible ? before.buffer : new ArrayBuffer(2 * words.byteLength);
  const kept = extensible ? before.length : 0;
  const copy = new Uint32Array(buffer, 0, words.length);
  copy.set(words.subarray(kept), kept);
  return copy;
}

/** A list's spare room is watched too, so that what is watched seldom changes as it grows. */
function contiguous(
  { heap, object, room, before }: Subject,
  items: Pointer,
  allocated = 0,
): Description {
  const length = heap.word(object + OBJECT.size);
  const listed = Math.min(length, room);
  heap.watch(items, Math.min(Math.max(length, allocated), room));
  const values =
    listed < LONG_SEQUENCE
      ? heap.pointers(items, listed)
      : copyLong(heap.memory.words.subarray(items / WORD, items / WORD + listed), before?.values);
  return { shape: "sequence", values, elided: length - values.length };
}

export const CONTAINER_READERS: Readers = {
  list(subject) {
    const { heap, object } = subject;
    const allocated = heap.signed(object + LIST.allocated);
    const now = contiguous(subject, heap.word(object + LIST.items), allocated);
    return allocated < 0 ? { ...now, text: BEING_SORTED } : now;
  },
  tuple: (subject) => contiguous(subject, subject.object + TUPLE.items),

  "collections.deque"({ heap, object, room }) {
    const length = heap.word(object + OBJECT.size);
    const values: Pointer[] = [];
    let block = heap.word(object + DEQUE.leftBlock);
    let index = heap.word(object + DEQUE.leftIndex);
    while (values.length < Math.min(length, room)) {
      if (index === DEQUE.blockLength) [block, index] = [heap.word(block + DEQUE.nextBlock), 0];
      values.push(heap.word(block + DEQUE.blockItems + WORD * index++));
    }
    return { shape: "sequence", values, elided: length - values.length };
  },

  ...forEachType("set frozenset", ({ heap, object, room }) => {
    const length = heap.word(object + SET.used);
    const table = heap.word(object + SET.table);
    const end = table + SET.entryBytes * (heap.word(object + SET.mask) + 1);
    const values: Pointer[] = [];
    let entry = table;
    for (; entry < end && values.length < Math.min(length, room); entry += SET.entryBytes) {
      const key = heap.fixed(entry);
      if (key && heap.fixed(entry + SET.hash) !== SET.removedHash) values.push(key);
    }
    heap.watch(table, (entry - table) / WORD);
    return { shape: "set", values, elided: length - values.length };
  }),
};
