import type { Pointer } from "../../sandbox/cpython";
import { type Contents, labelled, type Subject } from "./description";
import { namespace } from "./dicts";

/**
 * A module or a library's class has hundreds of names. Only those are listed that have been bound
 * since the trace met it, and that the program could have meant.
 */
export function changedNames(
  { heap, object, room, source }: Subject,
  dict: Pointer,
): Partial<Contents> {
  const names = namespace(heap, dict);
  const original = heap.originals.get(object) ?? new Map(names);
  heap.originals.set(object, original);
  const changed = names.filter(
    ([name, value]) =>
      original.get(name) !== value &&
      (!name.startsWith("_") || source.includes(`.${name}`)) &&
      // Importing `os.path` binds a name in `os`.
      heap.typeOf(value).builtin !== "module",
  );
  // A later object may come to lie where the original did.
  for (const [name] of changed) original.delete(name);
  return changed.length > 0 ? labelled(changed, room) : {};
}
