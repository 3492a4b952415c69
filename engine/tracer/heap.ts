import type { Pointer } from "../sandbox/cpython";
import type { Memory } from "../sandbox/memory";
import { INT, OBJECT, STR, TUPLE, TYPE, TYPE_FLAG, WORD } from "./layout";

export const PROGRAM_FILE = "<program>";
const MAX_NAME = 200;

export interface PythonType {
  address: Pointer;
  name: string;
  /** The C name of the nearest built-in type that it derives from, which decides its layout. */
  builtin: string;
  /** Made by a `class` statement or the like, not in C. */
  isClass: boolean;
  flags: number;
}

/**
 * Reads Python's objects from outside. Reading runs no Python, allocates nothing in it and changes
 * no reference count, so a program cannot tell that it is being watched.
 */
export class Heap {
  /** While set, collects each word read as its index and its value. */
  private reads: number[] | null = null;
  private readonly types = new Map<Pointer, PythonType>();

  constructor(readonly memory: Memory) {}

  /** The result stays true for as long as none of the words in `reads` changes. */
  recording<T>(read: () => T): { result: T; reads: number[] } {
    const reads: number[] = (this.reads = []);
    try {
      return { result: read(), reads };
    } finally {
      this.reads = null;
    }
  }

  word(address: Pointer): number {
    const value = this.fixed(address);
    this.reads?.push(address >>> 2, value);
    return value;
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
    return this.word(address) & ~3;
  }

  typeOf(object: Pointer): PythonType {
    return this.type(this.fixed(object + OBJECT.type));
  }

  type(address: Pointer): PythonType {
    let type = this.types.get(address);
    if (!type) {
      const flags = this.fixed(address + TYPE.flags);
      const cName = this.memory.cString(this.fixed(address + TYPE.name));
      const isClass = (flags & TYPE_FLAG.heap) !== 0 && !(flags & TYPE_FLAG.immutable);
      const builtin = isClass ? this.type(this.fixed(address + TYPE.base)).builtin : cName;
      const name = cName.slice(cName.lastIndexOf(".") + 1).slice(0, MAX_NAME);
      type = { address, name, builtin, isClass, flags };
      this.types.set(address, type);
    }
    return type;
  }

  /** Another object may come to lie at this address. */
  forget(address: Pointer): void {
    this.types.delete(address);
  }

  isInstance(object: Pointer, wanted: Pointer): boolean {
    let type = this.fixed(object + OBJECT.type);
    while (type && type !== wanted) type = this.fixed(type + TYPE.base);
    return type !== 0;
  }

  tuple(tuple: Pointer, limit = Infinity): Pointer[] {
    const length = tuple ? Math.min(this.fixed(tuple + OBJECT.size), limit) : 0;
    const first = (tuple + TUPLE.items) / WORD;
    return Array.from(this.memory.words.subarray(first, first + length));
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
    const bytes = Buffer.from(this.memory.bytes.buffer, data, length * width);
    if (width < 4) return bytes.toString(width === 1 ? "latin1" : "utf16le");
    return Array.from({ length }, (_, index) =>
      String.fromCodePoint(bytes.readUInt32LE(4 * index)),
    ).join("");
  }

  /** The name of a variable or an attribute, or null if the key is not a string. */
  name(key: Pointer): string | null {
    return this.typeOf(key).builtin === "str" ? this.text(key, MAX_NAME) : null;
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
}
