import { LIMITS } from "../../limits";
import type { Pointer } from "../../sandbox/cpython";
import { mutationBetween } from "../../trace/difference";
import type { ObjectId, Part, Slot, Step, TraceEvent } from "../../trace/types";
import type { Preview } from "./preview";

/** About a second of reading. */
const MAX_WORK = 1_000_000;
/** Of source, in all parts. A long expression in a loop is small when packed, but not when unpacked. */
const MAX_CHARACTERS = 32 * 1024 * 1024;

/** What the recorder has of the step that is open. */
export interface OpenStep {
  eventCount(): number;
  /** What has been printed since the last call, or since the observer last looked. */
  newlyPrinted(): TraceEvent[];
}

/** Collects the parts of the open step, with what each did to objects. */
export class PartLog {
  /** Some parts were left out. */
  cut = false;
  private parts: Part[] = [];
  private count = 0;
  private characters = 0;
  private mayHaveChanged = false;
  /** Looking for a part's changes is put off, because those of a line's last part are the step's. */
  private unexamined: Part | null = null;

  constructor(
    private readonly preview: Preview,
    private readonly step: OpenStep,
  ) {}

  get isFull(): boolean {
    const isFull =
      this.parts.length >= LIMITS.partsOfStep ||
      this.count >= LIMITS.tracedParts ||
      this.characters > MAX_CHARACTERS ||
      this.preview.work > MAX_WORK;
    this.cut ||= isFull;
    return isFull;
  }

  /** `object` is the address of a value to draw. */
  add(part: Part, object: Pointer): void {
    // One instruction can complete several expressions. What it changed belongs to the first.
    this.proceed(false);
    if (object) {
      const events: TraceEvent[] = [];
      part.object = this.preview.show(object, events);
      if (events.length > 0) part.events = events;
    }
    part.after = this.step.eventCount() || undefined;
    this.parts.push(part);
    this.count++;
    this.characters += part.source.length;
    if (this.mayHaveChanged || this.preview.hasFreed) this.unexamined = part;
  }

  /** Python is about to go on. `isActive`: with something that can change objects. */
  proceed(isActive: boolean): void {
    const part = this.unexamined;
    if (part) {
      const events = part.events ?? [];
      this.preview.addChanges(events);
      for (const event of this.step.newlyPrinted()) events.push(event);
      if (events.length > 0) part.events = events;
      this.unexamined = null;
      this.mayHaveChanged = false;
    }
    this.mayHaveChanged ||= isActive;
  }

  observed(): void {
    this.preview.reset();
    this.unexamined = null;
    this.mayHaveChanged = false;
  }

  take(): Part[] {
    const { parts } = this;
    this.parts = [];
    return parts;
  }

  /** Gives every object its lasting id, and drops the creations that a step itself tells. */
  finish(steps: Step[], lastId: ObjectId): void {
    const { finalIds } = this.preview;
    const final = (id: ObjectId): ObjectId => {
      if (id > 0) return id;
      if (!finalIds.has(id)) finalIds.set(id, ++lastId);
      return finalIds.get(id) ?? 0;
    };
    for (const step of steps) {
      for (const part of step.parts ?? []) {
        if (part.object) part.object = final(part.object);
        if (!part.events) continue;
        const events = part.events.filter((event) => !isToldBy(step, renumber(event, final)));
        part.events = events.length > 0 ? events : undefined;
      }
    }
  }
}

function renumber(event: TraceEvent, final: (id: ObjectId) => ObjectId): TraceEvent {
  const inSlot = (slot: Slot): Slot => {
    if (typeof slot === "number") return final(slot);
    const value = final(slot.value);
    return "key" in slot ? { key: final(slot.key), value } : { label: slot.label, value };
  };
  if (event.event === "created") {
    const { object } = event;
    object.id = final(object.id);
    object.slots = object.slots?.map(inSlot);
    object.instanceOf &&= final(object.instanceOf);
  } else if (event.event === "mutated" || event.event === "freed") {
    event.object = final(event.object);
    if (event.event === "mutated") event.insert = event.insert.map(inSlot);
  }
  return event;
}

function isToldBy({ events }: Step, event: TraceEvent): boolean {
  if (event.event !== "created") return false;
  const { object } = event;
  return events.some(
    (told) =>
      told.event === "created" &&
      told.object.id === object.id &&
      !mutationBetween(told.object, object),
  );
}
