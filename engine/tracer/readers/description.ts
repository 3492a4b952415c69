import type { Pointer } from "../../sandbox/cpython";
import type { ArrayState, Shape } from "../../trace/types";
import type { Heap, PythonType } from "../heap";
import { WORD } from "../layout";

/** A slot's label, the address of its key in a dict, or nothing for a plain element. */
export type Key = string | Pointer | undefined;

export interface Contents {
  values: ArrayLike<Pointer>;
  keys?: Key[];
  elided?: number;
}

/** An object as it is now, with addresses where a trace has ids. */
export interface Description extends Partial<Contents> {
  shape: Shape;
  /** Bytes that the slots and the text do not show. If they change, the object has changed. */
  hidden?: string;
  text?: string;
  position?: number;
  array?: ArrayState;
}

export interface Subject {
  heap: Heap;
  object: Pointer;
  type: PythonType;
  /** The most slots to list. */
  room: number;
  /** The program's text, which tells its own names from Python's machinery. */
  source: string;
  /** What it was when last read. */
  before: Description | null;
}

/** By the C name of the built-in type whose layout each reads. */
export type Readers = Record<string, (subject: Subject) => Description>;

/** A variable, an attribute or another labelled slot. */
export type Named = [label: string, value: Pointer];

/** Marks what a rewrite has added to a program. */
const HIDDEN_PREFIX = "_ns_";

export function isShown([label, value]: Named): boolean {
  return value !== 0 && !label.startsWith(HIDDEN_PREFIX);
}

export function labelled(named: Named[], room = Infinity): Contents {
  const present = named.filter(isShown);
  const listed = present.slice(0, room);
  return {
    keys: listed.map(([label]) => label),
    values: listed.map(([, value]) => value),
    elided: present.length - listed.length,
  };
}

export function forEachType(names: string, reader: Readers[string]): Readers {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, reader]));
}

/** Appending and popping are most of what happens to long lists, and `memcmp` recognises both. */
export function startsAlike(a: ArrayLike<Pointer>, b: ArrayLike<Pointer>, length: number): boolean {
  if (!(a instanceof Uint32Array && b instanceof Uint32Array)) return false;
  const bytes = ({ buffer, byteOffset }: Uint32Array): Buffer =>
    Buffer.from(buffer, byteOffset, WORD * length);
  return a.buffer === b.buffer || bytes(a).equals(bytes(b));
}
