import { LIMITS } from "../../limits";
import type { Pointer } from "../../sandbox/cpython";
import { mutationBetween } from "../../trace/difference";
import type { ObjectId, TraceEvent, TraceObject } from "../../trace/types";
import { namesReaching, toSlot, type Tracked, withLastItems } from "../graph";
import type { Heap } from "../heap";
import type { Observer } from "../observer";
import { atomText } from "../readers/atoms";
import { fieldsOf, isProgramClass } from "../readers/classes";
import { type Display, slotsOf } from "./display";

/** Listed for all the objects that come into view with one part. */
const SLOTS_PER_PART = 200;

interface Pictured {
  object: TraceObject;
  room: number;
}

/**
 * Tells what has changed since the observer last looked, without disturbing it: the steps are the
 * same with parts as without. An object that the observer has not met gets an id below zero.
 */
export class Preview {
  /** How many slots and objects have been read. */
  work = 0;
  /** The ids that the observer later gave to objects first met here. */
  readonly finalIds = new Map<ObjectId, ObjectId>();
  private readonly earlyIds = new Map<Pointer, ObjectId>();
  private lastId = 0;
  /** The objects that parts have created or mutated since the observer last looked. */
  private readonly pictured = new Map<Pointer, Pictured>();
  private unread: Pointer[] = [];
  private freed: ObjectId[] = [];

  constructor(
    private readonly heap: Heap,
    private readonly observer: Observer,
    private readonly display: Display,
  ) {
    observer.lifetimes.listener = {
      began: ({ address, id }) => {
        const early = this.earlyIds.get(address);
        if (early !== undefined) this.finalIds.set(early, id);
        this.earlyIds.delete(address);
      },
      ended: (address, tracked) => {
        const id = this.pictured.get(address)?.object.id ?? tracked?.id;
        if (id !== undefined) this.freed.push(id);
        this.pictured.delete(address);
        this.earlyIds.delete(address);
      },
    };
  }

  get hasFreed(): boolean {
    return this.freed.length > 0;
  }

  /** The observer has looked, and its events replace all that was told here. */
  reset(): void {
    if (this.pictured.size > 0) this.pictured.clear();
    this.freed = [];
  }

  /** Adds to `events` the creation of the object and of what it holds, where they are new. */
  show(address: Pointer, events: TraceEvent[]): ObjectId {
    // `zip` and `enumerate` refill a tuple that nobody else holds. To a program it is a new one.
    const known = this.pictured.get(address);
    if (known?.object.type === "tuple" && this.changeOf(address, known)) {
      this.pictured.delete(address);
      this.earlyIds.delete(address);
    }
    const id = this.idOf(address);
    this.readNew(events);
    return id;
  }

  /** Adds to `events` what has been created, mutated and freed since the last call. */
  addChanges(events: TraceEvent[]): void {
    const mutations: TraceEvent[] = [];
    for (const tracked of this.observer.maybeChanged()) {
      if (!this.pictured.has(tracked.address)) this.pictured.set(tracked.address, asSeen(tracked));
    }
    for (const [address, known] of this.pictured) {
      if (known.object.shape === "atom" || this.heap.typeOf(address).name === "tuple") continue;
      const mutation = this.changeOf(address, known);
      if (!mutation) continue;
      const tracked = this.observer.lifetimes.find(address);
      if (tracked) mutation.seenBy = namesReaching(tracked);
      mutations.push(mutation);
    }
    this.readNew(events);
    for (const mutation of mutations) events.push(mutation);
    for (const object of this.freed) events.push({ event: "freed", object });
    this.freed = [];
  }

  private changeOf(address: Pointer, known: Pictured): ReturnType<typeof mutationBetween> {
    const before = known.object;
    known.object = this.read(address, before.id, known.room);
    return mutationBetween(before, known.object);
  }

  private idOf(address: Pointer): ObjectId {
    const tracked = this.observer.lifetimes.find(address);
    if (tracked) return tracked.id;
    let id = this.earlyIds.get(address);
    if (id === undefined) this.earlyIds.set(address, (id = --this.lastId));
    if (!this.pictured.has(address)) this.unread.push(address);
    return id;
  }

  private readNew(events: TraceEvent[]): void {
    if (this.unread.length === 0) return;
    let room = SLOTS_PER_PART;
    for (const address of this.unread) {
      if (this.pictured.has(address)) continue;
      const object = this.read(address, this.earlyIds.get(address) ?? 0, room);
      this.pictured.set(address, { object, room: object.elided ? room : SLOTS_PER_PART });
      events.push({ event: "created", object });
      room = Math.max(0, room - (object.slots?.length ?? 0));
    }
    this.unread = [];
  }

  private read(address: Pointer, id: ObjectId, room: number): TraceObject {
    const { heap } = this;
    const type = heap.typeOf(address);
    const atom = atomText(heap, address);
    this.work++;
    if (atom !== undefined) return { id, shape: "atom", type: type.name, text: atom };
    const described = this.display.describe(address, Math.min(room, LIMITS.tracedItems));
    const now = withLastItems(described, this.observer.lifetimes.find(address));
    this.work += (now.array?.elements ?? now.values)?.length ?? 0;
    return {
      id,
      shape: now.shape,
      type: type.name,
      text: now.text,
      slots: now.values && slotsOf(now, (held) => this.idOf(held)),
      fields: fieldsOf(heap, type),
      elided: now.elided || undefined,
      position: now.position,
      array: now.array,
      instanceOf: isProgramClass(heap, type) ? this.idOf(type.address) : undefined,
    };
  }
}

function asSeen({ id, slots, description, room }: Tracked): Pictured {
  const { shape = "opaque", text, elided, position, array } = description ?? {};
  return {
    object: { id, shape, type: "", text, elided, position, array, slots: slots.map(toSlot) },
    room,
  };
}
