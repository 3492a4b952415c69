import type { Pointer } from "../../sandbox/cpython";
import type { SyntaxNode } from "../../source/syntax/nodes";
import { MODULE_FRAME } from "../../trace/state";
import { type FrameId, type ObjectId, type Part, PRINTING } from "../../trace/types";
import type { Heap } from "../heap";
import { FRAME, WORD } from "../layout";
import type { Display } from "./display";
import { Evaluation, type EvaluationListener, truthValue, type Value } from "./evaluation";
import type { OrderLog } from "./order-log";
import type { PartLog } from "./part-log";
import type { Move, Plan, Target } from "./plan";
import type { Sight } from "./sight";
import type { Site, SourceMap } from "./source-map";
import { isConstant } from "./values";

/** What the followers of all frames share. */
export interface Following {
  heap: Heap;
  source: SourceMap;
  display: Display;
  order: OrderLog;
  /** Null unless parts were asked for. */
  parts: PartLog | null;
  idOf(address: Pointer): ObjectId | null;
  sight: Sight;
}

export interface FollowedFrame {
  /** CPython's frame. */
  address: Pointer;
  /** Null for a class body, whose names the trace does not show. */
  id: FrameId | null;
  find(target: Target): Pointer | undefined;
}

/** A line's sentence says what its tests found, except those in a comprehension, which are too many. */
function isToldTest(test: SyntaxNode): boolean {
  for (let outer = test.parent; outer; outer = outer.parent) {
    if (outer.kind === "comprehension" || outer.kind === "generator") return false;
  }
  return true;
}

/** Whether its value can be, or can decide, that of such a test. */
function bearsOnTest({ test, parent }: SyntaxNode): boolean {
  if (test) return isToldTest(test);
  return !!parent && /^(?:walrus|and|or|conditional)$/.test(parent.kind) && bearsOnTest(parent);
}

/** Follows one frame from instruction to instruction, and reads the values on its stack. */
export class Follower implements EvaluationListener {
  private readonly evaluation: Evaluation;
  private pending: Move | null = null;
  /** Where the frame's instruction pointer stood at the pending move, and will stand after it. */
  private departure: Pointer = 0;
  private arrival: Pointer = 0;
  private taken: Value[] = [];

  constructor(
    private readonly shared: Following,
    readonly plan: Plan,
    private readonly frame: FollowedFrame,
  ) {
    this.evaluation = new Evaluation(plan.built, this);
  }

  /** Whether `step` would have nothing to do. */
  isIdleAt(offset: number): boolean {
    return !this.pending && !this.plan.moves.has(offset);
  }

  /** The instruction at `offset` is about to run. */
  step(offset: number): void {
    this.settle();
    const move = this.plan.moves.get(offset);
    if (!move) return;
    const { heap, parts } = this.shared;
    parts?.proceed(move.isActive);
    if (move.branch) this.branch(move.branch);
    this.noteOrder(move);
    if (!parts && move.targets.length === 0 && !move.results.some(({ node }) => bearsOnTest(node)))
      return;
    this.pending = move;
    this.departure = heap.fixed(this.frame.address + FRAME.instruction);
    this.arrival = this.departure + move.next - offset;
    if (move.targets.length > 0) this.taken = move.targets.map((target) => this.take(target));
  }

  /** Records the pending move, if the frame has arrived after it. Otherwise it raised an exception. */
  settle(): void {
    const { pending } = this;
    if (!pending) return;
    const at = this.shared.heap.fixed(this.frame.address + FRAME.instruction);
    if (at > this.departure && at < this.arrival) return;
    this.pending = null;
    if (at !== this.arrival) return;
    pending.targets.forEach((target, index) => this.written(target, this.taken[index]));
    for (const { node, depth } of pending.results) {
      if (!this.isWanted(node)) continue;
      const value = this.valueAt(depth);
      if (!pending.isLink || value.text === "False") this.evaluation.complete(node, value);
    }
  }

  evaluated(node: SyntaxNode, value: Value): void {
    const { parts, source, display } = this.shared;
    if (!parts || node.kind === "literal" || parts.isFull) return;
    const site = source.siteOf(node);
    const written = site.source;
    // `5` gives 5 and `len` gives len: that is no news.
    if (written === value.text && !/^[[({]/.test(written)) return;
    const isName = node.kind === "name" || node.kind === "attribute";
    if (isName && display.isCalled(value.address, written)) return;
    const part = partAt(site, "evaluated", value);
    // The code holds a constant tuple for good, so as a temporary it would seem to be freed.
    const isDrawn =
      value.address &&
      !display.isAtom(value.address) &&
      !(node.kind === "tuple" && isConstant(node));
    parts.add(part, isDrawn ? value.address : 0);
    value.object = part.object ??= value.object;
  }

  decided(test: SyntaxNode, { text }: Value, found: boolean): void {
    if (!isToldTest(test)) return;
    const { order, source } = this.shared;
    const value = text === truthValue(found).text ? undefined : text;
    order.note({ test: source.text(test), found, value });
  }

  private isWanted(node: SyntaxNode): boolean {
    const { parts } = this.shared;
    return (parts !== null && !parts.isFull) || bearsOnTest(node);
  }

  private stack(depth: number): Pointer {
    const { heap } = this.shared;
    return heap.reference(heap.fixed(this.frame.address + FRAME.stackTop) - WORD * (depth + 1));
  }

  private valueAt(depth: number): Value {
    const address = this.stack(depth);
    return { text: this.shared.display.text(address), address };
  }

  private branch({ node, onNone }: NonNullable<Move["branch"]>): void {
    if (!this.isWanted(node)) return;
    const { heap, source } = this.shared;
    const top = this.stack(0);
    if (!onNone) return this.evaluation.branch(node, heap.digitCount(top) > 0);
    const [left, right] = node.children;
    if (node.kind !== "comparison" || !left || !right) return;
    const isNegated = /\bnot\b/.test(source.text({ start: left.end, end: right.start }));
    const truth = (heap.typeOf(top).builtin === "NoneType") !== isNegated;
    this.evaluation.complete(node, truthValue(truth));
    this.evaluation.branch(node, truth);
  }

  private noteOrder({ call, subject, targets }: Move): void {
    const { order, source, sight } = this.shared;
    const [callee] = call?.children ?? [];
    if (callee && source.text(callee) === "print") return order.note(PRINTING);
    if (call) order.noteCall();
    const changed = subject === null ? 0 : this.stack(subject);
    const stored = targets[0]?.node;
    // Under a call's arguments lie its `self`, or nothing, and then what is called.
    const isSeen = changed
      ? sight.covers(changed, stored?.kind === "attribute" ? source.text(stored) : undefined)
      : !call || (subject !== null && sight.coversCall(this.stack(subject + 1)));
    if (!isSeen) order.noteUnseen();
    const object = changed ? this.shared.idOf(changed) : null;
    if (object !== null) order.note(object);
    for (const { name } of targets) if (name) order.note(name);
  }

  /** The value that is about to be stored or deleted. */
  private take(target: Target): Value {
    const { node, depth } = target;
    const { display, source } = this.shared;
    if (!this.isWanted(node)) return { text: "", address: 0 };
    if (node.role === "store") return this.valueAt(depth);
    let address: Pointer | undefined;
    if (target.name) address = this.frame.find(target);
    else if (node.kind === "subscript")
      address = display.heldAt(this.stack(1), this.valueAt(0).text);
    else address = display.heldAt(this.stack(0), source.text(node).replace(/^[^]*\W/, ""));
    return { text: address ? display.text(address) : "", address: 0 };
  }

  private written({ node, name, owner }: Target, value: Value | undefined): void {
    const { parts, source } = this.shared;
    if (!value) return;
    if (parts && !parts.isFull) {
      const part = partAt(source.siteOf(node), node.role === "store" ? "stored" : "deleted", value);
      if (owner === "global") part.frame = MODULE_FRAME;
      else if (owner === "frame" && !node.scope) part.frame = this.frame.id ?? undefined;
      parts.add(part, name && owner !== "closure" ? value.address : 0);
    }
    if (node.parent?.kind === "walrus" && this.isWanted(node))
      this.evaluation.complete(node.parent, value);
  }
}

/** With every field from the start, all parts have one shape, which V8 handles fastest. */
function partAt({ source, at }: Site, action: Part["action"], { text }: Value): Part {
  return {
    action,
    source,
    text,
    at,
    object: undefined,
    frame: undefined,
    events: undefined,
    after: undefined,
  };
}
