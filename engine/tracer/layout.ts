/**
 * Byte offsets in the C structures of CPython 3.14 on 32-bit WebAssembly, named after their fields
 * in CPython's headers where that is clear. They hold for the pinned Pyodide only; the tracer's
 * tests fail on any that has moved.
 */

export const WORD = 4;

export const OBJECT = { type: 4, size: 8, managedDict: -12, gcLink: -8 };
export const GC_LINK = { previous: 4, flags: 3 };

export const TYPE = {
  name: 12,
  basicSize: 16,
  flags: 84,
  weakListOffset: 104,
  iterNext: 112,
  members: 120,
  base: 128,
  dict: 132,
  dictOffset: 144,
  bases: 168,
  finalize: 196,
  cachedKeys: 440,
};
export const TYPE_FLAG = {
  inlineValues: 1 << 2,
  managedDict: 1 << 4,
  immutable: 1 << 8,
  heap: 1 << 9,
  exception: 1 << 30,
  metaclass: 1 << 31,
};
export const MEMBER = { bytes: 20, name: 0, kind: 4, offset: 8, objectKind: 16 };

export const INT = { tag: 8, digits: 12, digitBits: 30n, negative: 2, tagBits: 3 };
export const FLOAT = { value: 8, imaginary: 16 };
export const STR = {
  length: 8,
  state: 16,
  asciiData: 20,
  data: 28,
  compact: 1 << 5,
  ascii: 1 << 6,
};
export const BYTES = { data: 16 };
export const BYTEARRAY = { start: 20 };
export const ARRAY = { items: 12, descriptor: 20, itemSize: 4 };
export const MEMORYVIEW = { flags: 20, released: 1, owner: 32, bytes: 36 };
export const STRING_IO = { text: 8, position: 12, length: 16, writer: 28, closed: 33 };
export const TEXT_WRITER = { text: 0 };
export const BYTES_IO = { bytes: 8, position: 12, length: 16 };
export const DATE = { hasZone: 12, data: 13, dayBytes: 4, clockBytes: 7 };
export const TIMEDELTA = { days: 12, seconds: 16, microseconds: 20 };
export const TIMEZONE = { offset: 8, name: 12 };
export const DECIMAL = { flags: 12, exponent: 16, length: 24, words: 32, digitsPerWord: 9 };
export const DECIMAL_FLAG = { negative: 1, Infinity: 2, NaN: 4, sNaN: 8 };
export const RANGE = { start: 8, stop: 12, step: 16 };

export const LIST = { items: 12, allocated: 16 };
export const TUPLE = { items: 16 };
export const SET = {
  used: 12,
  mask: 16,
  table: 20,
  entryBytes: 8,
  hash: 4,
  removedHash: 0xffffffff,
};
export const DEQUE = {
  leftBlock: 12,
  leftIndex: 20,
  blockItems: 4,
  blockLength: 64,
  nextBlock: 260,
};
export const DICT = { used: 8, keys: 24, values: 28 };
export const DICT_KEYS = { indexBytesLog2: 5, kind: 6, generalKind: 0, entries: 16, indices: 20 };
export const DICT_VALUES = { capacity: 0, size: 1, valid: 3, items: 4 };
export const ORDERED_DICT = { first: 32, nodeKey: 0, nodeNext: 8 };

export const FUNCTION = {
  name: 16,
  code: 24,
  defaults: 28,
  keywordDefaults: 32,
  closure: 36,
  dict: 44,
};
export const CACHED_FUNCTION = { cache: 36, function: 44, linkResult: 24 };
export const METHOD = { function: 8, self: 12 };
export const C_FUNCTION = { definition: 8, self: 12 };
export const CELL = { contents: 8 };
export const MODULE = { dict: 8, name: 24 };
export const NAMESPACE = { dict: 8 };
export const WEAKREF = { referent: 8 };

export const CODE = {
  names: 16,
  flags: 24,
  positional: 28,
  keywordOnly: 36,
  firstLine: 44,
  localNames: 72,
  localKinds: 76,
  filename: 80,
  name: 84,
  locations: 92,
};
export const CODE_FLAG = { varargs: 4, varkeywords: 8 };
export const LOCAL_KIND = { cell: 0x40, free: 0x80 };
export const THREAD = { tracing: 44, frame: 52 };
export const FRAME = {
  code: 0,
  namespace: 20,
  instruction: 28,
  stackTop: 32,
  locals: 40,
  ofFrameObject: 12,
};
/** The low bits of a word on a frame's stack. With both set it is a number, not a reference. */
export const STACK_TAG = 3;
export const GENERATOR = { state: 35, frame: 36 };
export const GENERATOR_STATE = { created: -3, running: 0 };

export const ITERATOR = { index: 8, sequence: 12 };
export const RANGE_ITERATOR = { next: 8, remaining: 16 };
export const TABLE_ITERATOR = { source: 8, dictRemaining: 24, setRemaining: 20 };

export const EXCEPTION = { args: 12, traceback: 20, exitCode: 36 };
export const TRACEBACK = { next: 8, frameObject: 12, offset: 16 };

/** For small built-in types, the objects that each holds: label, then offset. */
export const HELD_FIELDS = {
  enumerate: { source: 12 },
  filter: { function: 8, source: 12 },
  map: { function: 12, source: 8 },
  zip: { source: 12 },
  "itertools.chain": { source: 8, current: 12 },
  "itertools.cycle": { source: 8 },
  "itertools.islice": { source: 8 },
  "collections._deque_iterator": { source: 16 },
  dict_keys: { source: 8 },
  dict_values: { source: 8 },
  dict_items: { source: 8 },
  odict_keys: { source: 8 },
  odict_values: { source: 8 },
  odict_items: { source: 8 },
  slice: { start: 8, stop: 12, step: 16 },
  mappingproxy: { source: 8 },
  property: { get: 8, set: 12 },
  classmethod: { function: 8 },
  staticmethod: { function: 8 },
  "functools.partial": { function: 8, args: 12, keywords: 16 },
} satisfies Record<string, Record<string, number>>;

/** An object whose reference count is this high is never freed. */
export const REFERENCES = { count: 0, immortalFrom: 2 ** 30 };
