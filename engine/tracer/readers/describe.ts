import type { Shape } from "../../trace/types";
import { NAMESPACE, OBJECT, HELD_FIELDS, TYPE, TYPE_FLAG, WEAKREF, WORD } from "../layout";
import { ARRAY_READERS } from "./arrays";
import { isAtom } from "./atoms";
import { BUFFER_READERS } from "./buffers";
import { attributesOf, readClass } from "./classes";
import { CONTAINER_READERS } from "./containers";
import {
  type Description,
  forEachType,
  labelled,
  type Named,
  type Readers,
  type Subject,
} from "./description";
import { DICT_READERS, namespace } from "./dicts";
import { exceptionMessage } from "./exceptions";
import { FUNCTION_READERS } from "./functions";
import { ITERATOR_READERS } from "./iterators";
import { valueOf } from "./values";

/** The readers of these list their attributes themselves. */
const READS_ATTRIBUTES = /^(function|module|types\.SimpleNamespace|numpy\.ufunc)$/;
/** Most objects are of exactly these types, which can have no attributes. */
const PLAIN_CONTAINERS = new Set(["list", "tuple", "dict", "set"]);
const VIEW = /^o?dict_|^mappingproxy$/;

function readFields(offsets: Record<string, number>): Readers[string] {
  return ({ heap, object, type }) => {
    const named = Object.entries(offsets).map(([label, at]): Named => [
      label,
      heap.word(object + at),
    ]);
    const other: Shape = "source" in offsets ? "iterator" : "instance";
    return { shape: VIEW.test(type.builtin) ? "view" : other, ...labelled(named) };
  };
}

/** `map` and `zip` keep their iterators in a tuple that no program can see. */
function overSeveral(offsets: { source: number; function?: number }): Readers[string] {
  return ({ heap, object, room }) => {
    const sources = heap.tuple(heap.fixed(object + offsets.source));
    const named = sources.map((source): Named => ["source", source]);
    if (offsets.function) named.unshift(["function", heap.fixed(object + offsets.function)]);
    return { shape: "iterator", ...labelled(named, room) };
  };
}

const READERS: Readers = {
  ...CONTAINER_READERS,
  ...DICT_READERS,
  ...BUFFER_READERS,
  ...ARRAY_READERS,
  ...FUNCTION_READERS,
  ...ITERATOR_READERS,
  ...Object.fromEntries(
    Object.entries(HELD_FIELDS).map(([name, offsets]) => [name, readFields(offsets)]),
  ),

  map: overSeveral(HELD_FIELDS.map),
  zip: overSeveral(HELD_FIELDS.zip),

  ...forEachType(
    "weakref.ReferenceType weakref.ProxyType weakref.CallableProxyType",
    ({ heap, object }) => {
      const referent = heap.word(object + WEAKREF.referent);
      const alive = heap.typeOf(referent).builtin !== "NoneType";
      const slots = labelled([["weakly", alive ? referent : 0]]);
      return { shape: "view", text: alive ? "alive" : "dead", ...slots };
    },
  ),

  "types.SimpleNamespace": ({ heap, object, room }) => ({
    shape: "instance",
    ...labelled(namespace(heap, heap.fixed(object + NAMESPACE.dict)), room),
  }),
};

function readAsBuiltin(subject: Subject): Description {
  const { heap, object, type } = subject;
  const reader = READERS[type.builtin];
  if (reader) return reader(subject);
  if (type.flags & TYPE_FLAG.exception) {
    return { shape: "instance", text: exceptionMessage(heap, object), values: [] };
  }
  if (type.isClass || type.builtin === "object") return { shape: "instance", values: [] };
  if (type.builtin.startsWith("numpy.")) return { shape: "opaque" };
  return { shape: heap.fixed(type.address + TYPE.iterNext) ? "iterator" : "opaque" };
}

/** The bytes of an object of a built-in type that has no reader, such as a random generator. */
function unreadBytes({ heap, object, type }: Subject): string | undefined {
  const native = heap.type(type.native);
  const size = heap.fixed(native.address + TYPE.basicSize);
  const isRead = type.builtin in READERS || type.flags & TYPE_FLAG.exception || isAtom(native);
  // NumPy's objects keep their state in attributes of Python's, which also hold caches.
  if (isRead || size <= OBJECT.size || type.builtin.startsWith("numpy.")) return undefined;
  const words = heap.words(object + OBJECT.size, Math.floor((size - OBJECT.size) / WORD));
  // A new weak reference, or a first look at `__dict__`, is no change.
  const skipped = [TYPE.weakListOffset, TYPE.dictOffset].map(
    (field) => (heap.fixed(native.address + field) - OBJECT.size) / WORD,
  );
  return words.filter((_, index) => !skipped.includes(index)).join();
}

/** Any object but an atom. An instance of a subclass lists its attributes after its items. */
export function describe(subject: Subject): Description {
  const { heap, object, type, room } = subject;
  if (!type.isClass && PLAIN_CONTAINERS.has(type.builtin)) return readAsBuiltin(subject);
  if (type.flags & TYPE_FLAG.metaclass) return readClass(subject);
  // A program can assign to `__class__`.
  if (type.isClass) heap.watch(object + OBJECT.type, 1);
  const base = readAsBuiltin(subject);
  if (READS_ATTRIBUTES.test(type.builtin)) return base;
  const attributes = attributesOf(subject);
  const value = valueOf(subject, attributes);
  const hidden = unreadBytes(subject);
  if (!value && hidden === undefined && attributes.length === 0) return base;
  const own = labelled(value?.attributes ?? attributes, room);
  const shown = { ...base, text: value?.text ?? base.text, hidden: hidden ?? base.hidden };
  if (own.values.length === 0 && !own.elided) return shown;
  const values = Array.from(base.values ?? []);
  return {
    ...shown,
    keys: [...(base.keys ?? values.map(() => undefined)), ...(own.keys ?? [])],
    values: [...values, ...Array.from(own.values)],
    elided: (base.elided ?? 0) + (own.elided ?? 0),
  };
}
