import { changedArray } from "./arrays";
import type {
  FrameId,
  Loop,
  Mutation,
  NameRef,
  ObjectId,
  Slot,
  Step,
  Trace,
  TraceEvent,
  TraceObject,
} from "./types";

export const MODULE_FRAME: FrameId = 0;

export interface Frame {
  id: FrameId;
  /** The function's name. Empty for the module. */
  name: string;
  /** In the order in which they were first bound. */
  names: ReadonlyMap<string, ObjectId>;
}

/** A program's memory at one moment. */
export interface State {
  /** The module's frame first, the running call last. */
  frames: readonly Frame[];
  objects: ReadonlyMap<ObjectId, TraceObject>;
  loops: readonly Loop[];
  output: string;
}

export interface WritableState extends State {
  frames: (Frame & { names: Map<string, ObjectId> })[];
  objects: Map<ObjectId, TraceObject>;
}

const STEPS_PER_CHECKPOINT = 128;

/**
 * Gives the state after any step, in any order; step -1 is before the program starts.
 * An object that did not change between two states is the same JavaScript object in both.
 */
export function replay(trace: Trace): (step: number) => State {
  const checkpoints = [emptyState()];
  const advance = (from: WritableState, start: number, end: number) => {
    const state = copyState(from);
    for (const step of trace.steps.slice(start, end)) take(state, step);
    return state;
  };
  return (step) => {
    const done = Math.max(0, Math.min(step + 1, trace.steps.length));
    const nearest = Math.floor(done / STEPS_PER_CHECKPOINT);
    let state = checkpoints[Math.min(nearest, checkpoints.length - 1)] ?? emptyState();
    while (checkpoints.length <= nearest) {
      const end = checkpoints.length * STEPS_PER_CHECKPOINT;
      state = advance(state, end - STEPS_PER_CHECKPOINT, end);
      checkpoints.push(state);
    }
    return advance(state, nearest * STEPS_PER_CHECKPOINT, done);
  };
}

/** The state after each step in turn, with no copying: each is valid only until the next is taken. */
export function* eachState(trace: Trace): Generator<[state: State, step: number]> {
  const state = emptyState();
  for (const [index, step] of trace.steps.entries()) {
    take(state, step);
    yield [state, index];
  }
}

export function finalState(trace: Trace): State {
  const state = emptyState();
  for (const step of trace.steps) take(state, step);
  return state;
}

export function slotValue(slot: Slot): ObjectId {
  return typeof slot === "number" ? slot : slot.value;
}

/** The name of an attribute, a default or another labelled slot. Null for an item. */
export function labelOf(slot: Slot | undefined): string | null {
  return typeof slot === "object" && "label" in slot ? slot.label : null;
}

/** A picture shows a temporary, or a call's result, under a name in angle brackets. */
export function isTemporary(name: string): boolean {
  return name.startsWith("<");
}

/** What an object holds directly, a dict's keys included. */
export function heldBy({ slots = [] }: Pick<TraceObject, "slots">): ObjectId[] {
  return slots.flatMap((slot) =>
    typeof slot !== "number" && "key" in slot ? [slot.key, slot.value] : slotValue(slot),
  );
}

/** The aliases of an object: every name bound to it directly. */
export function namesBoundTo(state: State, object: ObjectId): NameRef[] {
  return state.frames.flatMap((frame) =>
    [...frame.names].filter(([, id]) => id === object).map(([name]) => ({ frame: frame.id, name })),
  );
}

export function findBinding(state: State, { frame, name }: NameRef): ObjectId | null {
  return state.frames.findLast(({ id }) => id === frame)?.names.get(name) ?? null;
}

export function emptyState(): WritableState {
  return {
    frames: [{ id: MODULE_FRAME, name: "", names: new Map() }],
    objects: new Map(),
    loops: [],
    output: "",
  };
}

function copyState({ frames, objects, loops, output }: State): WritableState {
  return {
    frames: frames.map((frame) => ({ ...frame, names: new Map(frame.names) })),
    objects: new Map(objects),
    loops,
    output,
  };
}

function take(state: WritableState, { events, loops = [] }: Step): void {
  for (const event of events) apply(state, event);
  state.loops = loops;
}

export function apply(state: WritableState, event: TraceEvent): void {
  switch (event.event) {
    case "created":
      state.objects.set(event.object.id, event.object);
      break;
    case "bound":
    case "rebound":
      state.frames.findLast(({ id }) => id === event.frame)?.names.set(event.name, event.object);
      break;
    case "unbound":
      state.frames.findLast(({ id }) => id === event.frame)?.names.delete(event.name);
      break;
    case "mutated": {
      const object = state.objects.get(event.object);
      const { type, instanceOf } = event;
      if (object)
        state.objects.set(
          object.id,
          mutate(type ? { ...object, type, instanceOf } : object, event),
        );
      break;
    }
    case "freed":
      state.objects.delete(event.object);
      break;
    case "called":
      state.frames.push({ id: event.frame, name: event.name, names: new Map() });
      break;
    case "returned":
      state.frames = state.frames.filter(({ id }) => id !== event.frame || id === MODULE_FRAME);
      break;
    case "printed":
      state.output += event.text;
      break;
    case "raised":
      break;
  }
}

function mutate(
  object: TraceObject,
  { at, remove, insert, text, elided, position, array }: Mutation,
): TraceObject {
  const slots = object.slots ?? [];
  return {
    ...object,
    slots: slots.slice(0, at).concat(insert, slots.slice(at + remove)),
    ...(text !== undefined && { text }),
    ...(elided !== undefined && { elided }),
    ...(position !== undefined && { position }),
    ...(array && object.array && { array: changedArray(object.array, array) }),
  };
}
