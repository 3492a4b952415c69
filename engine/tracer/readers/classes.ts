import type { Pointer } from "../../sandbox/cpython";
import type { Heap, PythonType } from "../heap";
import { DICT_VALUES, MEMBER, OBJECT, TYPE, TYPE_FLAG } from "../layout";
import { type Description, labelled, type Named, type Subject } from "./description";
import { namedEntries, namespace, splitEntries } from "./dicts";
import { changedNames } from "./library";

const BOOKKEEPING =
  /^__(module|qualname|doc|dict|weakref|slots|annotations|objclass|orig_class)__$/;
const MOST_FIELDS = 20;
const ACCESSORS = new Set(["member_descriptor", "getset_descriptor", "collections._tuplegetter"]);

export function isProgramClass(heap: Heap, type: PythonType): boolean {
  if (!type.isClass) return false;
  return (type.inProgram ??= heap
    .unrecorded(() => namespace(heap, heap.fixed(type.address + TYPE.dict)))
    .some(([name, value]) => name === "__module__" && heap.name(value) === "__main__"));
}

export function readClass(subject: Subject): Description {
  const { heap, object, room, source } = subject;
  const type = heap.type(object);
  if (!isProgramClass(heap, type)) {
    const changed = type.isClass && changedNames(subject, heap.fixed(object + TYPE.dict));
    return { shape: "opaque", text: type.name, ...changed };
  }
  // Dataclasses, enums and the like add private names that the program never wrote.
  const written = (name: string): boolean =>
    !name.startsWith("_") || source.includes(name.replace(`_${type.name}__`, "__"));
  const attributes = namespace(heap, heap.fixed(object + TYPE.dict)).filter(
    ([name, value]) =>
      written(name) && !BOOKKEEPING.test(name) && !ACCESSORS.has(heap.typeOf(value).builtin),
  );
  const bases = heap
    .tuple(heap.word(object + TYPE.bases))
    .filter((base) => isProgramClass(heap, heap.type(base)))
    .map((base): Named => ["__base__", base]);
  return { shape: "class", text: type.name, ...labelled([...bases, ...attributes], room) };
}

/** The field names of a named tuple, which its class or a base keeps in `_fields`. */
export function fieldsOf(heap: Heap, type: PythonType): string[] | undefined {
  if (!type.isClass || type.builtin !== "tuple") return undefined;
  const attributes = namespace(heap, heap.fixed(type.address + TYPE.dict));
  const fields = attributes.find(([name]) => name === "_fields")?.[1];
  if (!fields) return fieldsOf(heap, heap.type(heap.fixed(type.address + TYPE.base)));
  if (heap.typeOf(fields).builtin !== "tuple") return undefined;
  return heap.tuple(fields, MOST_FIELDS).map((field, index) => heap.name(field) ?? String(index));
}

export function declaredSlots(heap: Heap, object: Pointer, type: PythonType): Named[] {
  if (!type.isClass) return [];
  const named = declaredSlots(heap, object, heap.type(heap.fixed(type.address + TYPE.base)));
  let member = heap.fixed(type.address + TYPE.members);
  for (; member && heap.fixed(member + MEMBER.name); member += MEMBER.bytes) {
    if (heap.fixed(member + MEMBER.kind) !== MEMBER.objectKind) continue;
    const name = heap.memory.cString(heap.fixed(member + MEMBER.name));
    named.push([name, heap.word(object + heap.fixed(member + MEMBER.offset))]);
  }
  return named;
}

function dictAttributes(heap: Heap, object: Pointer, { address, flags }: PythonType): Named[] {
  const offset =
    flags & TYPE_FLAG.managedDict ? OBJECT.managedDict : heap.fixed(address + TYPE.dictOffset) | 0;
  if (offset !== OBJECT.managedDict && offset <= 0) return [];
  const dict = heap.word(object + offset);
  if (dict || !(flags & TYPE_FLAG.inlineValues)) return namespace(heap, dict);
  // Until someone asks for `__dict__`, the values lie right after the object.
  const values = object + heap.fixed(address + TYPE.basicSize);
  if (!heap.byte(values + DICT_VALUES.valid)) return [];
  return namedEntries(heap, splitEntries(heap, heap.fixed(address + TYPE.cachedKeys), values));
}

/** An object of a built-in type may keep attributes for itself. Only the program's are listed. */
export function attributesOf({ heap, object, type, source }: Subject): Named[] {
  const attributes = [...declaredSlots(heap, object, type), ...dictAttributes(heap, object, type)];
  const isMeant = (name: string): boolean =>
    name.startsWith("__") ? name === "__notes__" : source.includes(name);
  return attributes.filter(([name]) => (type.isClass ? !BOOKKEEPING.test(name) : isMeant(name)));
}
