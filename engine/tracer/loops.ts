import type { Pointer } from "../sandbox/cpython";
import type { FrameId, Loop, ObjectId } from "../trace/types";
import type { Heap } from "./heap";
import { FRAME, ITERATOR, HELD_FIELDS, STACK_TAG, WORD } from "./layout";

/** The innermost ones, which are those that a diagram has room for. */
const MOST_LOOPS = 8;

export interface LoopingCall {
  id: FrameId;
  /** CPython's frame. */
  address: Pointer;
  /** How many variables lie under the frame's stack. */
  variables: number;
  line: number;
}

type Cursor = Pick<Loop, "object" | "position" | "backwards">;

/** A `for` statement keeps its iterator on the frame's stack. */
function stackOf(heap: Heap, { address, variables }: LoopingCall): Pointer[] {
  const objects: Pointer[] = [];
  const top = heap.fixed(address + FRAME.stackTop);
  for (let at = address + FRAME.locals + WORD * variables; at < top; at += WORD) {
    const object = heap.reference(at);
    if (object && (heap.fixed(at) & STACK_TAG) !== STACK_TAG) objects.push(object);
  }
  return objects;
}

/** Follows the `for` statements that go through lists and tuples that the trace shows. */
export class Loops {
  /** Outermost first. */
  private readonly running: Loop[] = [];
  /** Those of each waiting generator, by the address of its frame. */
  private readonly suspended = new Map<Pointer, Loop[]>();

  constructor(
    private readonly heap: Heap,
    private readonly idOf: (address: Pointer) => ObjectId | null,
  ) {}

  innermost(): Loop[] | undefined {
    return this.running.length > 0 ? this.running.slice(-MOST_LOOPS) : undefined;
  }

  /** Loops nest, so each keeps its place among the call's, and a new one began on the last line. */
  read(call: LoopingCall): void {
    const known = this.takeOwn(call);
    for (const iterator of stackOf(this.heap, call)) {
      for (const cursor of this.cursorsIn(iterator))
        this.running.push({ frame: call.id, line: known.shift()?.line ?? call.line, ...cursor });
    }
  }

  leave(call: LoopingCall, yielded: boolean): void {
    const own = this.takeOwn(call);
    if (yielded) this.suspended.set(call.address, own);
    else this.suspended.delete(call.address);
  }

  resume({ id, address }: LoopingCall): void {
    for (const loop of this.suspended.get(address) ?? []) this.running.push({ ...loop, frame: id });
  }

  private takeOwn({ id }: LoopingCall): Loop[] {
    return this.running.splice(this.running.findLastIndex(({ frame }) => frame !== id) + 1);
  }

  private cursorsIn(iterator: Pointer): Cursor[] {
    const { heap } = this;
    // An iterator that the program can reach is drawn as an object, and not as a loop.
    if (this.idOf(iterator) !== null) return [];
    const type = heap.typeOf(iterator).builtin;
    if (type === "enumerate")
      return this.cursorsIn(heap.fixed(iterator + HELD_FIELDS.enumerate.source));
    if (type === "zip")
      return heap
        .tuple(heap.fixed(iterator + HELD_FIELDS.zip.source))
        .flatMap((at) => this.cursorsIn(at));
    const backwards = type === "list_reverseiterator" || type === "reversed" || undefined;
    if (!backwards && type !== "list_iterator" && type !== "tuple_iterator") return [];
    const sequence = heap.fixed(iterator + ITERATOR.sequence);
    const object = sequence ? this.idOf(sequence) : null;
    if (object === null || !/^(list|tuple)$/.test(heap.typeOf(sequence).builtin)) return [];
    return [{ object, position: heap.signed(iterator + ITERATOR.index), backwards }];
  }
}
