import type { Shape } from "../../trace/types";
import { NAMESPACE, PARTS, TYPE, TYPE_FLAG, WEAKREF } from "../layout";
import { BUFFER_READERS } from "./buffers";
import { attributesOf, readClass } from "./classes";
import { CONTAINER_READERS } from "./containers";
import {
  type Description,
  forEachType,
  labelled,
  type Part,
  type Readers,
  type Subject,
} from "./description";
import { DICT_READERS, namespace } from "./dicts";
import { exceptionMessage } from "./exceptions";
import { FUNCTION_READERS } from "./functions";
import { ITERATOR_READERS } from "./iterators";

const VIEW = /^o?dict_|^mappingproxy$/;

function readParts(offsets: Record<string, number>): Readers[string] {
  return ({ heap, object, type }) => {
    const parts = Object.entries(offsets).map(([label, at]): Part => [
      label,
      heap.word(object + at),
    ]);
    const other: Shape = "source" in offsets ? "iterator" : "instance";
    return { shape: VIEW.test(type.builtin) ? "view" : other, ...labelled(parts) };
  };
}

/** `map` and `zip` keep their iterators in a tuple that no program can see. */
function overSeveral(offsets: { source: number; function?: number }): Readers[string] {
  return ({ heap, object, room }) => {
    const sources = heap.tuple(heap.fixed(object + offsets.source));
    const parts = sources.map((source): Part => ["source", source]);
    if (offsets.function) parts.unshift(["function", heap.fixed(object + offsets.function)]);
    return { shape: "iterator", ...labelled(parts, room) };
  };
}

const READERS: Readers = {
  ...CONTAINER_READERS,
  ...DICT_READERS,
  ...BUFFER_READERS,
  ...FUNCTION_READERS,
  ...ITERATOR_READERS,
  ...Object.fromEntries(Object.entries(PARTS).map(([name, offsets]) => [name, readParts(offsets)])),

  map: overSeveral(PARTS.map),
  zip: overSeveral(PARTS.zip),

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

function readBuiltinPart(subject: Subject): Description {
  const { heap, object, type } = subject;
  const reader = READERS[type.builtin];
  if (reader) return reader(subject);
  if (type.flags & TYPE_FLAG.exception) {
    return { shape: "instance", text: exceptionMessage(heap, object), values: [] };
  }
  if (type.isClass || type.builtin === "object") return { shape: "instance", values: [] };
  return { shape: heap.fixed(type.address + TYPE.iterNext) ? "iterator" : "opaque" };
}

/** Any object but an atom. An instance of a subclass lists its attributes after its items. */
export function describe(subject: Subject): Description {
  const { type, room } = subject;
  if (type.flags & TYPE_FLAG.metaclass) return readClass(subject);
  const base = readBuiltinPart(subject);
  if (!type.isClass || type.builtin === "types.SimpleNamespace" || !base.values) return base;
  const own = labelled(attributesOf(subject), room);
  if (own.values.length === 0 && !own.elided) return base;
  const values = Array.from(base.values);
  return {
    ...base,
    keys: [...(base.keys ?? values.map(() => undefined)), ...(own.keys ?? [])],
    values: [...values, ...Array.from(own.values)],
    elided: (base.elided ?? 0) + (own.elided ?? 0),
  };
}
