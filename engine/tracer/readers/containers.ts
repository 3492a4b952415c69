import type { Pointer } from "../../sandbox/cpython";
import { DEQUE, LIST, OBJECT, SET, TUPLE, WORD } from "../layout";
import { type Description, forEachType, type Readers, type Subject } from "./description";

/** From here on a typed array, which is dear to make, pays by being quick to copy and compare. */
const LONG_SEQUENCE = 64;

function contiguous({ heap, object, room }: Subject, items: Pointer): Description {
  const length = heap.word(object + OBJECT.size);
  const words = heap.words(items, Math.min(length, room));
  const values = words.length < LONG_SEQUENCE ? Array.from(words) : words.slice();
  return { shape: "sequence", values, elided: length - values.length };
}

export const CONTAINER_READERS: Readers = {
  list: (subject) => contiguous(subject, subject.heap.word(subject.object + LIST.items)),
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
    heap.words(table, (entry - table) / WORD);
    return { shape: "set", values, elided: length - values.length };
  }),
};
