import type { Pointer } from "../sandbox/cpython";
import { BEING_SORTED, type FrameId, type NameRef, type ObjectId, type Slot } from "../trace/types";
import { type Description, type Key, type Named, startsAlike } from "./readers/description";

/** An object that the trace has created, as the trace last saw it. */
export interface Tracked {
  id: ObjectId;
  address: Pointer;
  alive: boolean;
  /** The most slots that it lists. */
  room: number;
  /** Null for an atom, and until it is first read. */
  description: Description | null;
  slots: TrackedSlot[];
  /** Where its type lay when it was last read. */
  type: Pointer;
  /** Its class, if the program defined that. */
  ownClass?: Tracked;
  /** How many times each object or frame holds it. Most have one holder, and are spared the map. */
  holders: Holder | Map<Holder, number> | null;
  /** It holds a freed object, so equal addresses no longer prove that a slot is unchanged. */
  stale: boolean;
}

export interface TrackedSlot {
  key: string | Tracked | undefined;
  value: Tracked;
}

export interface TrackedFrame {
  id: FrameId;
  names: Map<string, Tracked>;
  read(): Named[];
}

export type Holder = Tracked | TrackedFrame;

export function isFrame(holder: Holder): holder is TrackedFrame {
  return "names" in holder;
}

export function countHold(holder: Holder, held: Tracked, change: 1 | -1): void {
  if (!(held.holders instanceof Map)) {
    if (!held.holders || change < 0) {
      held.holders = change > 0 ? holder : null;
      return;
    }
    held.holders = new Map([[held.holders, 1]]);
  }
  const count = (held.holders.get(holder) ?? 0) + change;
  if (count > 0) held.holders.set(holder, count);
  else held.holders.delete(holder);
  if (held.holders.size === 1) {
    for (const [last, times] of held.holders) if (times === 1) held.holders = last;
  }
}

export function holdersOf({ holders }: Tracked): Iterable<Holder> {
  if (holders instanceof Map) return holders.keys();
  return holders ? [holders] : [];
}

export function countSlots(holder: Tracked, slots: TrackedSlot[], change: 1 | -1): void {
  for (const { key, value } of slots) {
    if (typeof key === "object") countHold(holder, key, change);
    countHold(holder, value, change);
  }
}

export function toSlot({ key, value }: TrackedSlot): Slot {
  if (key === undefined) return value.id;
  return typeof key === "string"
    ? { label: key, value: value.id }
    : { key: key.id, value: value.id };
}

/** CPython takes the items out of a list while it sorts them. In the trace they stay where they were. */
export function withLastItems(now: Description, object: Tracked | undefined): Description {
  if (now.shape !== "sequence" || now.text !== BEING_SORTED || !object) return now;
  const items = object.slots.filter(({ key, value }) => key === undefined && value.alive);
  return {
    ...now,
    keys: now.keys && [...items.map(() => undefined), ...now.keys],
    values: [...items.map(({ value }) => value.address), ...Array.from(now.values ?? [])],
    elided: object.description?.elided,
  };
}

/** The one run of slots to replace, between the longest unchanged start and end. */
export function changedRun(
  object: Tracked,
  now: Description,
): { at: number; remove: number; end: number } {
  const { values: before = [], keys: keysBefore = NO_KEYS } = object.description ?? {};
  const { values = [], keys = NO_KEYS } = now;
  const plain = !object.stale && keys === keysBefore;
  const sameObjects = (was: number, is: number): boolean => {
    const { key, value } = object.slots[was] ?? {};
    return keysBefore[was] === keys[is] && !!value?.alive && (typeof key !== "object" || key.alive);
  };
  const shorter = Math.min(before.length, values.length);
  let at = plain && startsAlike(before, values, shorter) ? shorter : 0;
  while (at < shorter && before[at] === values[at] && (plain || sameObjects(at, at))) at++;
  let [was, end] = [before.length, values.length];
  while (was > at && end > at && before[was - 1] === values[end - 1]) {
    if (!plain && !sameObjects(was - 1, end - 1)) break;
    was--;
    end--;
  }
  return { at, remove: was - at, end };
}

const NO_KEYS: Key[] = [];
const MAX_SEEN_BY = 40;

/** Deep recursion makes too many to list: the module's and the innermost are kept. */
export function namesReaching(object: Tracked): NameRef[] {
  const reaching = new Set([object]);
  const frames = new Set<TrackedFrame>();
  for (const reached of reaching) {
    for (const holder of holdersOf(reached)) {
      if (isFrame(holder)) frames.add(holder);
      // A view need not show all of its base. If it shows the change, it has an event of its own.
      else if (!holder.description?.array) reaching.add(holder);
    }
  }
  const names: NameRef[] = [];
  for (const frame of [...frames].sort((a, b) => a.id - b.id)) {
    frame.names.forEach(
      (bound, name) => reaching.has(bound) && names.push({ frame: frame.id, name }),
    );
  }
  names.splice(MAX_SEEN_BY / 2, Math.max(0, names.length - MAX_SEEN_BY));
  return names;
}
