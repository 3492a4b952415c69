import { heldBy, type State } from "@/engine/trace/state";
import type { ObjectId, TraceEvent, TraceObject } from "@/engine/trace/types";

/** Finding what no name reaches takes a walk over every object, too slow for each step of a big heap. */
const SMALL_HEAP = 400;
const MOST_GARBAGE = 8;

function reachable(state: State): Set<ObjectId> {
  const reached = new Set(state.frames.flatMap(({ names }) => [...names.values()]));
  for (const id of reached) {
    const object = state.objects.get(id);
    if (object) heldBy(object).forEach((held) => reached.add(held));
    if (object?.instanceOf !== undefined) reached.add(object.instanceOf);
  }
  return reached;
}

/** Constants and classes outlive their names for reasons that are CPython's own business. */
function showsAsGarbage({ shape, type }: TraceObject): boolean {
  return (
    !["atom", "class", "function", "opaque"].includes(shape) &&
    type !== "tuple" &&
    type !== "frozenset"
  );
}

/** Of the objects just lost from view, those being freed and those alive though no name reaches them. */
export function unreachableObjects(
  state: State,
  events: TraceEvent[],
  lost: TraceObject[],
): TraceObject[] {
  if (lost.length === 0) return [];
  const freed = new Set(events.flatMap((event) => (event.event === "freed" ? event.object : [])));
  const kept = lost.filter((object) => !freed.has(object.id) && showsAsGarbage(object));
  const reached = kept.length > 0 && state.objects.size <= SMALL_HEAP ? reachable(state) : null;
  const garbage = reached ? kept.filter(({ id }) => !reached.has(id)) : [];
  return [...lost.filter(({ id }) => freed.has(id)), ...garbage.slice(0, MOST_GARBAGE)];
}
