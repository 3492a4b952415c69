import type { Pointer } from "../../sandbox/cpython";
import type { Heap } from "../heap";
import { DICT, DICT_KEYS, DICT_VALUES, ORDERED_DICT, WORD } from "../layout";
import type { Named, Readers } from "./description";

export interface Entries {
  keys: Pointer[];
  values: Pointer[];
}

/** An entry is a hash, a key and a value; where all keys are strings, the hash is left out. */
function entryTable(heap: Heap, keys: Pointer): { start: Pointer; width: number } {
  const width = heap.byte(keys + DICT_KEYS.kind) === DICT_KEYS.generalKind ? 3 : 2;
  const indexBytes = 2 ** heap.byte(keys + DICT_KEYS.indexBytesLog2);
  return { start: keys + DICT_KEYS.indices + indexBytes, width };
}

/** Instances of a class share one table of keys. Each has its own values, and their order. */
export function splitEntries(heap: Heap, sharedKeys: Pointer, values: Pointer): Entries {
  const { start } = entryTable(heap, sharedKeys);
  const items = values + DICT_VALUES.items;
  const capacity = heap.byte(values + DICT_VALUES.capacity);
  const order = [...heap.bytes(items + WORD * capacity, heap.byte(values + DICT_VALUES.size))];
  return {
    keys: order.map((index) => heap.fixed(start + 2 * WORD * index)),
    values: order.map((index) => heap.word(items + WORD * index)),
  };
}

export function dictEntries(heap: Heap, dict: Pointer, room: number): Entries {
  const keys = heap.word(dict + DICT.keys);
  const values = heap.word(dict + DICT.values);
  if (values) return splitEntries(heap, keys, values);
  const { start, width } = entryTable(heap, keys);
  const length = width * heap.word(keys + DICT_KEYS.entries);
  const entries: Entries = { keys: [], values: [] };
  let end = 0;
  while (end < length && entries.keys.length < room) {
    end += width;
    const value = heap.fixed(start + WORD * (end - 1));
    if (!value) continue;
    entries.keys.push(heap.fixed(start + WORD * (end - 2)));
    entries.values.push(value);
  }
  heap.watch(start, end);
  return entries;
}

export function namedEntries(heap: Heap, { keys, values }: Entries): Named[] {
  const named: Named[] = [];
  keys.forEach((key, index) => {
    const name = heap.name(key);
    if (name !== null) named.push([name, values[index] ?? 0]);
  });
  return named;
}

const MAX_NAMES = 10_000;

/** The names in a module, a class or an instance. */
export function namespace(heap: Heap, dict: Pointer): Named[] {
  return dict ? namedEntries(heap, dictEntries(heap, dict, MAX_NAMES)) : [];
}

function inLinkedOrder(heap: Heap, dict: Pointer, room: number): Entries {
  const stored = dictEntries(heap, dict, MAX_NAMES);
  const valueOf = new Map(stored.keys.map((key, index) => [key, stored.values[index] ?? 0]));
  const keys: Pointer[] = [];
  let node = heap.word(dict + ORDERED_DICT.first);
  for (; node && keys.length < room; node = heap.word(node + ORDERED_DICT.nodeNext)) {
    keys.push(heap.word(node + ORDERED_DICT.nodeKey));
  }
  const known = keys.filter((key) => valueOf.has(key));
  return { keys: known, values: known.map((key) => valueOf.get(key) ?? 0) };
}

function mapping(read: typeof dictEntries): Readers[string] {
  return ({ heap, object, room }) => {
    const entries = read(heap, object, room);
    const elided = Math.max(0, heap.word(object + DICT.used) - Math.max(room, entries.keys.length));
    return { shape: "mapping", ...entries, elided };
  };
}

export const DICT_READERS: Readers = {
  dict: mapping(dictEntries),
  "collections.defaultdict": mapping(dictEntries),
  "collections.OrderedDict": mapping(inLinkedOrder),
};
