import { isSameSlot } from "@/engine/trace/difference";
import { slotValue, type State } from "@/engine/trace/state";
import type { Mutation, ObjectId, Slot, Step, Trace } from "@/engine/trace/types";

/** If no more slots of an object than this are ever assigned, they are shown from the start. */
const FEW_SLOTS = 6;
const MOST_SEARCHED = 2000;
const MOST_REVEALED = 6;

/** The objects that a step mutates, each with the slots that it changes. */
export type Changes = Map<ObjectId, Set<number>>;

/** An event covers all from its first change to its last, with the slots between them. */
function changedBy({ at, remove, insert, array }: Mutation, before: Slot[]): number[] {
  if (array) return array.written.map(([element]) => element);
  return insert.flatMap((slot, index) =>
    index < remove && isSameSlot(before[at + index], slot) ? [] : at + index,
  );
}

/** Call the result with each step in turn, and the state after it. */
export function changeFinder(): (step: Step, state: State) => Changes {
  const slotsBefore = new Map<ObjectId, Slot[]>();
  return ({ events }, state) => {
    const changes: Changes = new Map();
    for (const event of events) {
      if (event.event === "created") slotsBefore.set(event.object.id, event.object.slots ?? []);
      if (event.event !== "mutated") continue;
      const changed = changedBy(event, slotsBefore.get(event.object) ?? []);
      changes.set(event.object, new Set([...(changes.get(event.object) ?? []), ...changed]));
    }
    for (const id of changes.keys()) slotsBefore.set(id, state.objects.get(id)?.slots ?? []);
    return changes;
  };
}

/** The slots of an object that some step assigns, so that they can be seen before it too. */
export function slotsToChange({ steps }: Trace): (object: ObjectId) => number[] {
  const assigned = new Map<ObjectId, Set<number>>();
  for (const event of steps.flatMap(({ events }) => events)) {
    if (event.event === "mutated" && event.array) {
      const elements = assigned.get(event.object) ?? new Set();
      for (const [element] of event.array.written.slice(0, FEW_SLOTS + 1)) elements.add(element);
      assigned.set(event.object, elements);
    }
    if (event.event !== "mutated" || event.remove === 0 || event.remove !== event.insert.length)
      continue;
    const slots = assigned.get(event.object) ?? new Set();
    assigned.set(event.object, slots.add(event.at).add(event.at + event.remove - 1));
  }
  return (object) => {
    const slots = assigned.get(object);
    return slots && slots.size <= FEW_SLOTS ? [...slots] : [];
  };
}

/** The objects on the shortest ways from `roots` to `goals`, each with its slots that lead on. */
export function waysTo(
  state: State,
  roots: ObjectId[],
  goals: ObjectId[],
): Map<ObjectId, number[]> {
  const ways = new Map<ObjectId, number[]>();
  if (goals.length === 0) return ways;
  const cameBy = new Map<ObjectId, [holder: ObjectId, slot: number] | null>(
    roots.map((id) => [id, null]),
  );
  const sought = goals.slice(0, MOST_REVEALED);
  for (const id of cameBy.keys()) {
    if (cameBy.size > MOST_SEARCHED || sought.every((goal) => cameBy.has(goal))) break;
    for (const [index, slot] of (state.objects.get(id)?.slots ?? []).entries()) {
      const held = slotValue(slot);
      if (!cameBy.has(held) && state.objects.get(held)?.shape !== "atom")
        cameBy.set(held, [id, index]);
    }
  }
  for (const goal of sought) {
    const way: [ObjectId, number][] = [];
    for (let hop = cameBy.get(goal); hop; hop = cameBy.get(hop[0])) way.push(hop);
    // The far end of a long chain would bring the whole chain with it.
    if (!cameBy.has(goal) || way.length > MOST_REVEALED) continue;
    ways.set(goal, ways.get(goal) ?? []);
    for (const [holder, slot] of way) ways.set(holder, [...(ways.get(holder) ?? []), slot]);
  }
  return ways;
}
