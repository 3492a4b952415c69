import { LIMITS } from "../limits";
import type { Pointer } from "../sandbox/cpython";
import { mutationOf, type Splice } from "../trace/difference";
import type { Mutation, ObjectId, TraceEvent, TraceObject } from "../trace/types";
import { ChangeDetector } from "./change-detector";
import {
  changedRun,
  countHold,
  countSlots,
  type Holder,
  holdersOf,
  isFrame,
  namesReaching,
  toSlot,
  type Tracked,
  type TrackedFrame,
  type TrackedSlot,
  withLastItems,
} from "./graph";
import type { Heap } from "./heap";
import { Lifetimes } from "./lifetimes";
import { atomText } from "./readers/atoms";
import { fieldsOf, isProgramClass } from "./readers/classes";
import { describe } from "./readers/describe";
import { type Description, isShown } from "./readers/description";

/** Of a container that is too long from the start, a sample says as much as a longer one. */
const SAMPLE_SLOTS = 100;
const SLOTS_PER_STEP = 2 * LIMITS.tracedItems;
/** An event takes about as many bytes of JSON as this many slots. */
const EVENT_WEIGHT = 12;

/** Keeps a picture of the program's objects, and turns each change to them into events. */
export class Observer {
  readonly lifetimes: Lifetimes;
  /** How much has been reported, in slots. */
  weight = 0;
  /** Some container holds more than was listed. */
  elided = false;
  private readonly detector: ChangeDetector<Holder>;
  private readonly dirty = new Set<Holder>();
  private unread: Tracked[] = [];
  private slotsLeft = 0;

  constructor(
    private readonly heap: Heap,
    private readonly source: string,
  ) {
    this.lifetimes = new Lifetimes(heap);
    this.detector = new ChangeDetector(heap.memory);
  }

  enter(frame: TrackedFrame): void {
    this.dirty.add(frame);
  }

  leave(frame: TrackedFrame): void {
    this.detector.forget(frame);
    frame.names.forEach((object) => countHold(frame, object, -1));
  }

  /** What has changed since the last call. `extra` is an object to include although no name has it. */
  observe(extra: Pointer = 0): TraceEvent[] {
    this.slotsLeft = SLOTS_PER_STEP;
    this.detector.changed(this.dirty);
    const freed = this.takeFreed();
    if (this.dirty.size === 0 && !extra) return freed;
    const bindings: TraceEvent[] = [];
    const mutations = new Map<Tracked, Mutation>();
    for (const holder of this.dirty) {
      if (isFrame(holder)) bindings.push(...this.readNames(holder));
      else if (holder.alive) {
        const mutation = this.findMutation(holder);
        if (mutation) mutations.set(holder, mutation);
      }
    }
    this.dirty.clear();
    if (extra) this.track(extra);
    const created: TraceEvent[] = [];
    for (const object of this.unread)
      created.push({ event: "created", object: this.readNew(object) });
    this.unread = [];
    mutations.forEach((mutation, object) => {
      mutation.seenBy = namesReaching(object);
      this.weight += (mutation.seenBy.length * EVENT_WEIGHT) / 2;
    });
    const events = [...created, ...mutations.values(), ...bindings, ...freed];
    this.weight += EVENT_WEIGHT * events.length;
    return events;
  }

  /** The objects that may have changed since `observe`, which will still find them. */
  maybeChanged(): Set<Tracked> {
    return this.detector.peek(
      (holder): holder is Tracked => !isFrame(holder) && this.lifetimes.isReadable(holder),
    );
  }

  /** The trace is over. */
  close(): void {
    this.detector.close();
  }

  idOf(address: Pointer): ObjectId | null {
    return this.lifetimes.find(address)?.id ?? null;
  }

  /** Forgets the objects that have been freed, and marks what held them to be read again. */
  private takeFreed(): TraceEvent[] {
    const ended = this.lifetimes.takeEnded();
    for (const holder of this.dirty) {
      // `zip` and `enumerate` refill a tuple that nobody else holds. To a program it is a new one.
      if (!isFrame(holder) && holder.alive && this.heap.typeOf(holder.address).name === "tuple") {
        this.lifetimes.end(holder);
        ended.push(...this.lifetimes.takeEnded());
      }
    }
    for (const object of ended) {
      this.detector.forget(object);
      countSlots(object, object.slots, -1);
      if (object.ownClass) countHold(object, object.ownClass, -1);
      for (const holder of holdersOf(object)) {
        if (!isFrame(holder)) holder.stale = true;
        this.dirty.add(holder);
      }
    }
    return ended.map(({ id }) => ({ event: "freed", object: id }));
  }

  private track(address: Pointer): Tracked {
    let object = this.lifetimes.find(address);
    if (!object) this.unread.push((object = this.lifetimes.begin(address, LIMITS.tracedItems)));
    return object;
  }

  private readNames(frame: TrackedFrame): TraceEvent[] {
    const { result, reads } = this.heap.recording(() => frame.read());
    this.detector.watch(frame, reads);
    const before = frame.names;
    const events: TraceEvent[] = [];
    frame.names = new Map();
    for (const [name, address] of result.filter(isShown)) {
      const [was, object] = [before.get(name), this.track(address)];
      frame.names.set(name, object);
      before.delete(name);
      if (was === object) continue;
      if (was) countHold(frame, was, -1);
      countHold(frame, object, 1);
      events.push({ event: was ? "rebound" : "bound", frame: frame.id, name, object: object.id });
    }
    for (const [name, was] of before) {
      countHold(frame, was, -1);
      events.push({ event: "unbound", frame: frame.id, name });
    }
    return events;
  }

  private read(object: Tracked): Description {
    const { heap, source } = this;
    const subject = {
      heap,
      source,
      object: object.address,
      type: heap.typeOf(object.address),
      room: object.room,
      before: object.description,
    };
    const { result, reads } = heap.recording(() => describe(subject));
    this.detector.watch(object, reads);
    if (result.elided) this.elided = true;
    return withLastItems(result, object);
  }

  private replaceSlots(object: Tracked, now: Description): Splice {
    const { at, remove, end } = changedRun(object, now);
    const inserted: TrackedSlot[] = [];
    for (let index = at; index < end; index++) {
      const key = now.keys?.[index];
      inserted.push({
        key: typeof key === "number" ? this.track(key) : key,
        value: this.track(now.values?.[index] ?? 0),
      });
    }
    countSlots(object, object.slots.splice(at, remove, ...inserted), -1);
    countSlots(object, inserted, 1);
    object.description = now;
    object.stale = false;
    this.slotsLeft -= inserted.length;
    this.weight += inserted.length;
    return { at, remove, insert: inserted.map(toSlot) };
  }

  private readNew(object: Tracked): TraceObject {
    const { heap } = this;
    const { id, address } = object;
    const type = heap.typeOf(address);
    const atom = atomText(heap, address);
    if (atom !== undefined) return { id, shape: "atom", type: type.name, text: atom };

    object.room = Math.max(0, Math.min(object.room, this.slotsLeft));
    let now = this.read(object);
    if (now.elided && object.room > SAMPLE_SLOTS) {
      object.room = SAMPLE_SLOTS;
      now = this.read(object);
    }
    if (!now.elided) object.room = LIMITS.tracedItems;
    const { shape, text, position, elided, array } = now;
    this.weight += array?.elements.length ?? 0;
    const { insert } = this.replaceSlots(object, now);
    const ownClass = this.trackClass(object);
    const slots = now.values && insert;
    return {
      id,
      shape,
      type: type.name,
      text,
      slots,
      fields: fieldsOf(heap, type),
      elided: elided || undefined,
      position,
      instanceOf: ownClass?.id,
      array,
    };
  }

  private trackClass(object: Tracked): Tracked | undefined {
    const type = this.heap.typeOf(object.address);
    if (object.ownClass) countHold(object, object.ownClass, -1);
    object.type = type.address;
    object.ownClass = isProgramClass(this.heap, type) ? this.track(type.address) : undefined;
    if (object.ownClass) countHold(object, object.ownClass, 1);
    return object.ownClass;
  }

  /** An object can change with its slots and its text as they were: in its class, or out of sight. */
  private findMutation(object: Tracked): Mutation | null {
    const hidden = object.description?.hidden;
    const shown = this.readAgain(object);
    const type = this.heap.typeOf(object.address);
    const blank = {
      event: "mutated" as const,
      object: object.id,
      at: 0,
      remove: 0,
      insert: [],
      seenBy: [],
    };
    if (type.address !== object.type)
      return { ...(shown ?? blank), type: type.name, instanceOf: this.trackClass(object)?.id };
    return shown ?? (object.description?.hidden === hidden ? null : { ...blank, hidden: true });
  }

  private readAgain(object: Tracked): Mutation | null {
    const before = object.description;
    const now = this.read(object);
    const mutation = mutationOf(object.id, this.replaceSlots(object, now), before ?? {}, now);
    this.weight += 2 * (mutation?.array?.written.length ?? 0);
    return mutation;
  }
}
