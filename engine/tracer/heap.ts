import type { Pointer } from "../sandbox/cpython";
import type { Memory } from "../sandbox/memory";
import { INT, OBJECT, STACK_TAG, STR, TUPLE, TYPE, TYPE_FLAG, WORD } from "./layout";

export const PROGRAM_FILE = "<program>";
const MAX_NAME = 200;

/** Runs of words, flattened: the index of the first, the index after the last, and so on. */
export type Spans = number[];

export interface PythonType {
  address: Pointer;
  name: string;
  /** The C name of the nearest built-in type that it derives from, which decides its layout. */
  builtin: string;
  /** The nearest type that is written in C. A few of those can be changed like a class. */
  native: Pointer;
  /** Made by a `class` statement or the like, not in C. */
  isClass: boolean;
  flags: number;
  /** Whether the program defined it, once that is known. */
  inProgram?: boolean;
}

/**
 * Reads Python's objects from outside. Reading runs no Python, allocates nothing in it and changes
 * no reference count, so a program cannot tell that it is being watched.
 */
export class Heap {
  /** The names of each module and each library's class, as they were when first read. */
  readonly originals = new Map<Pointer, Map<string, Pointer>>();
  private reads: Spans | null = null;
  private readonly types = new Map<Pointer, PythonType>();
  private readonly names = new Map<Pointer, string>();

  constructor(readonly memory: Memory) {}

  /** The result stays true for as long as none of the words in `reads` changes. */
  recording<T>(read: () => T): { result: T; reads: Spans } {
    const reads: Spans = (this.reads = []);
    try {
      return { result: read(), reads };
    } finally {
      this.reads = null;
    }
  }

  unrecorded<T>(read: () => T): T {
    const { reads } = this;
    this.reads = null;
    const result = read();
    this.reads = reads;
    return result;
  }

  word(address: Pointer): number {
    this.note(address, WORD);
    return this.fixed(address);
  }

  /** Makes the result of `recording` depend on these words, which are read by `fixed`. */
  watch(address: Pointer, count: number): void {
    this.note(address, count * WORD);
  }

  /** A view of memory, valid until Python runs again. */
  words(address: Pointer, count: number): Uint32Array {
    this.note(address, count * WORD);
    return this.memory.words.subarray(address >>> 2, (address >>> 2) + count);
  }

  bytes(address: Pointer, count: number): Buffer {
    this.note(address, count);
    return Buffer.from(this.memory.bytes.buffer, address, count);
  }

  /** A word that cannot change while its object lives, or whose changes do not matter. */
  fixed(address: Pointer): number {
    const value = this.memory.words[address >>> 2];
    if (value === undefined) throw new RangeError("Address outside the heap");
    return value;
  }

  signed(address: Pointer): number {
    return this.word(address) | 0;
  }

  byte(address: Pointer): number {
    return (this.word(address) >>> (8 * (address & 3))) & 0xff;
  }

  /** A frame's reference to an object, whose low bits are tags. */
  reference(address: Pointer): Pointer {
    return (this.word(address) & ~STACK_TAG) >>> 0;
  }

  typeOf(object: Pointer): PythonType {
    return this.type(this.fixed(object + OBJECT.type));
  }

  type(address: Pointer): PythonType {
    let type = this.types.get(address);
    if (!type) {
      const flags = this.fixed(address + TYPE.flags);
      const cName = this.memory.cString(this.fixed(address + TYPE.name));
      // NumPy's classes stand in for types that are written in C, and their insides stay hidden.
      const isClass =
        (flags & TYPE_FLAG.heap) !== 0 &&
        !(flags & TYPE_FLAG.immutable) &&
        !cName.startsWith("numpy.");
      const builtin = isClass ? this.type(this.fixed(address + TYPE.base)).builtin : cName;
      const name = cName.slice(cName.lastIndexOf(".") + 1).slice(0, MAX_NAME);
      const isNative = !isClass || cName.includes(".");
      const native = isNative ? address : this.type(this.fixed(address + TYPE.base)).native;
      type = { address, name, builtin, native, isClass, flags };
      this.types.set(address, type);
    }
    return type;
  }

  /** Another object may come to lie at this address. */
  forget(address: Pointer): void {
    this.types.delete(address);
    this.names.delete(address);
    if (this.originals.size > 0) this.originals.delete(address);
  }

  isInstance(object: Pointer, wanted: Pointer): boolean {
    let type = this.fixed(object + OBJECT.type);
    while (type && type !== wanted) type = this.fixed(type + TYPE.base);
    return type !== 0;
  }

  /** A copy of `count` words. For a few, a view of memory or `Array.from` takes several times as long. */
  pointers(address: Pointer, count: number): Pointer[] {
    const items: Pointer[] = [];
    for (let index = 0; index < count; index++) items.push(this.fixed(address + WORD * index));
    return items;
  }

  tuple(tuple: Pointer, limit = Infinity): Pointer[] {
    const length = tuple ? Math.min(this.fixed(tuple + OBJECT.size), limit) : 0;
    return this.pointers(tuple + TUPLE.items, length);
  }

  textLength(text: Pointer): number {
    return this.fixed(text + STR.length);
  }

  text(text: Pointer, limit = Infinity): string {
    const state = this.fixed(text + STR.state);
    const length = Math.min(this.textLength(text), limit);
    const inline = text + (state & STR.ascii ? STR.asciiData : STR.data);
    const data = state & STR.compact ? inline : this.fixed(text + STR.data);
    const width = (state >>> 2) & 7;
    const { bytes } = this.memory;
    if (width < 4)
      return bytes.toString(width === 1 ? "latin1" : "utf16le", data, data + length * width);
    return Array.from({ length }, (_, index) =>
      String.fromCodePoint(bytes.readUInt32LE(data + 4 * index)),
    ).join("");
  }

  /** The name of a variable or an attribute, or null if the key is not a string. */
  name(key: Pointer): string | null {
    let name = this.names.get(key);
    if (name === undefined && this.typeOf(key).builtin === "str") {
      this.names.set(key, (name = this.text(key, MAX_NAME)));
    }
    return name ?? null;
  }

  digitCount(integer: Pointer): number {
    return this.fixed(integer + INT.tag) >>> INT.tagBits;
  }

  integer(integer: Pointer): bigint {
    let value = 0n;
    for (let digit = this.digitCount(integer) - 1; digit >= 0; digit--) {
      value = (value << INT.digitBits) | BigInt(this.fixed(integer + INT.digits + WORD * digit));
    }
    return (this.fixed(integer + INT.tag) & 3) === INT.negative ? -value : value;
  }

  private note(address: Pointer, bytes: number): void {
    const { reads } = this;
    if (!reads || bytes === 0) return;
    const start = address >>> 2;
    const end = (address + bytes + WORD - 1) >>> 2;
    if (reads.at(-1) === start) reads[reads.length - 1] = end;
    else reads.push(start, end);
  }
}
