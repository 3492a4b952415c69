import type { Pointer } from "../../sandbox/cpython";
import { type Heap, PROGRAM_FILE } from "../heap";
import { C_FUNCTION, CODE, FUNCTION, METHOD, MODULE, TYPE_FLAG } from "../layout";
import type { Lifetimes } from "../lifetimes";
import { isAtom } from "../readers/atoms";
import { isProgramClass } from "../readers/classes";

/** Built-in functions that reach what their arguments do not show. */
const FAR_REACHING = /^(exec|eval|setattr|delattr|next|open|__import__)$/;
/** Modules whose functions change at most their arguments. */
const STATELESS = /^(builtins|math|_heapq|_bisect|_operator)$/;

/** Says whether the trace would show all that a store or a call changes. */
export class Sight {
  constructor(
    private readonly heap: Heap,
    private readonly lifetimes: Lifetimes,
  ) {}

  /** For a call of this object's methods, or a store into an item or into `attribute`. */
  covers(object: Pointer, attribute?: string): boolean {
    const type = this.heap.typeOf(object);
    if (isAtom(type)) return true;
    // Python's own attributes, such as `__doc__` and `default_factory`, are not listed.
    const isListed = type.isClass || type.flags & TYPE_FLAG.metaclass;
    if (attribute && (attribute.endsWith("__") || !isListed)) return false;
    const seen = this.lifetimes.find(object)?.description;
    return !!seen && seen.shape !== "opaque" && seen.hidden === undefined && !seen.elided;
  }

  coversCall(callee: Pointer): boolean {
    const { heap } = this;
    const { builtin, flags } = heap.typeOf(callee);
    if (flags & TYPE_FLAG.metaclass) {
      const made = heap.type(callee);
      return !made.isClass || isProgramClass(heap, made);
    }
    if (builtin === "method") return this.covers(heap.fixed(callee + METHOD.self));
    if (builtin === "function")
      return (
        heap.name(heap.fixed(heap.fixed(callee + FUNCTION.code) + CODE.filename)) === PROGRAM_FILE
      );
    const self = builtin === "builtin_function_or_method" && heap.fixed(callee + C_FUNCTION.self);
    if (!self) return false;
    if (heap.typeOf(self).builtin !== "module") return this.covers(self);
    const name = heap.memory.cString(heap.fixed(heap.fixed(callee + C_FUNCTION.definition)));
    const module = heap.fixed(self + MODULE.name);
    return !!module && STATELESS.test(heap.name(module) ?? "") && !FAR_REACHING.test(name);
  }
}
