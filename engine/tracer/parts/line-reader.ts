import type { Pointer } from "../../sandbox/cpython";
import type { FrameId, Step } from "../../trace/types";
import type { Heap } from "../heap";
import { CODE, FRAME, LOCAL_KIND } from "../layout";
import type { Observer } from "../observer";
import { localsOf, readCode } from "../readers/code";
import { namespace } from "../readers/dicts";
import { instructionsOf } from "./bytecode";
import { Display } from "./display";
import { Follower, type Following } from "./follower";
import { OrderLog } from "./order-log";
import { type OpenStep, PartLog } from "./part-log";
import { Plan, type Target } from "./plan";
import { Preview } from "./preview";
import { Sight } from "./sight";
import { SourceMap } from "./source-map";

export interface FollowedProgram {
  source: string;
  globals: Pointer;
  /** The code whose instructions are reported, each with its `co_code`. */
  followed: ReadonlyMap<Pointer, Pointer>;
  /** A tuple of the instructions' names, by opcode. */
  opcodeNames: Pointer;
  isRewritten: boolean;
  withParts: boolean;
}

/** The same in every job, and read before any program has run in that job. */
let opcodeNames: string[] | undefined;

/** Sees inside lines: the order of what a step did, what its tests found and, if asked, its parts. */
export class LineReader {
  readonly parts: PartLog | null;
  private readonly shared: Following;
  private readonly plans = new Map<Pointer, Plan>();
  /** By the address of CPython's frame. */
  private readonly followers = new Map<Pointer, Follower>();
  private readonly opcodeNames: string[];

  constructor(
    private readonly heap: Heap,
    observer: Observer,
    private readonly program: FollowedProgram,
    step: OpenStep,
  ) {
    const display = new Display(heap, program.source);
    this.opcodeNames = opcodeNames ??= heap.tuple(program.opcodeNames).map((at) => heap.text(at));
    this.parts = program.withParts ? new PartLog(new Preview(heap, observer, display), step) : null;
    this.shared = {
      heap,
      display,
      source: new SourceMap(program.source),
      order: new OrderLog(),
      parts: this.parts,
      idOf: (address) => observer.idOf(address),
      sight: new Sight(heap, observer.lifetimes),
    };
  }

  /** `id` is null for a class body. */
  enter(address: Pointer, code: Pointer, id: FrameId | null): Follower | undefined {
    const plan = this.planOf(code);
    const find = (target: Target) => this.find(address, code, target);
    const follower = plan && new Follower(this.shared, plan, { address, id, find });
    if (follower) this.followers.set(address, follower);
    return follower;
  }

  /** A class body reports no start, so it is met at its first instruction. */
  inClassBody(address: Pointer, code: Pointer): Follower | undefined {
    const known = this.followers.get(address);
    return known?.plan === this.planOf(code) ? known : this.enter(address, code, null);
  }

  /** A line's end has no step of its own if it changed nothing. Its parts then join the last step. */
  close(step: Step | undefined, isOwn: boolean): void {
    const order = this.shared.order.take(isOwn && step ? step.events : []);
    const parts = this.parts?.take();
    if (!step) return;
    if (isOwn) {
      step.order = order;
      step.parts = parts;
      return;
    }
    for (const part of parts ?? []) step.parts?.push({ ...part, after: step.events.length });
    for (const finding of order ?? []) {
      if (typeof finding === "object") (step.order ??= []).push({ ...finding, afterwards: true });
    }
  }

  private planOf(code: Pointer): Plan | undefined {
    const { heap, program, shared } = this;
    const plain = program.followed.get(code);
    let plan = this.plans.get(code);
    if (plan || !plain) return plan;
    const compiled = {
      instructions: instructionsOf(heap, code, plain, this.opcodeNames, shared.source),
      names: heap.tuple(heap.fixed(code + CODE.names)).map((name) => heap.name(name) ?? ""),
      variables: readCode(heap, code).variables.map(({ name, kind }) => ({
        name,
        isFree: (kind & LOCAL_KIND.free) !== 0,
      })),
      isRewritten: program.isRewritten,
    };
    this.plans.set(code, (plan = new Plan(compiled, shared.source)));
    return plan;
  }

  private find(frame: Pointer, code: Pointer, { name, owner }: Target): Pointer | undefined {
    const { heap } = this;
    const dict = owner === "global" ? this.program.globals : heap.fixed(frame + FRAME.namespace);
    const isDict = dict !== 0 && heap.typeOf(dict).builtin === "dict";
    const names = isDict ? namespace(heap, dict) : localsOf(heap, frame, readCode(heap, code));
    return names.find(([label]) => label === name)?.[1];
  }
}
