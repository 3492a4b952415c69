import { eventsAt } from "../trace/stops";
import type { ObjectId } from "../trace/types";
import { type Place, RESULT } from "./places";
import { isBoundAt, type Point } from "./route";
import type { Pair } from "./scenes";

/** A mistake about sharing. No value is wrong until one of the objects is mutated. */
export interface Split {
  /** Brings it up to a point, and gives the places whose value goes wrong there. */
  spoils(point: Point): Place[];
  /** Whether it makes someone wrong about this pair. */
  concerns(point: Point, pair: Pair): boolean;
  /** Whether a line that uses these places could tell. */
  isSeenIn(places: Place[]): boolean;
}

const mutatedAt = ({ stop }: Point): ObjectId[] =>
  eventsAt(stop, "mutated").map(({ object }) => object);

/** The name or the slot itself, whichever path leads to it. */
const slotOf = ({ key, parent }: Place): string =>
  parent ? `${parent.object.id}${key.slice(parent.key.length)}` : key;

const isWithin = (place: Place | null, outer: Place): boolean =>
  !!place && (place === outer || isWithin(place.parent, outer));

/** Python has one object. The learner has a copy in `newer`, and in what is later bound from it. */
function imaginedCopy({ newer }: Pair): Split {
  const { id } = newer.object;
  const holders = new Set([slotOf(newer)]);
  const isCopy = (place: Place | null): boolean =>
    !!place && (holders.has(slotOf(place)) || isCopy(place.parent));

  /** How these places lead to an object: true for through the copy, false for through the original. */
  function sidesOf({ reach }: Point, places: Place[], target: ObjectId): Set<boolean> {
    const exact = places.filter(({ object }) => object.id === target);
    const outer = () => places.filter(({ object }) => reach(object.id).has(target));
    return new Set((exact.length > 0 ? exact : outer()).map(isCopy));
  }

  /** The places that show a mutation in Python, and are on its other side for the learner. */
  function missing(point: Point, read: Place[], mutated: ObjectId): Place[] {
    const through = sidesOf(point, read, mutated);
    return point.changed.filter((place) => {
      if (!point.before.places.has(place.root)) return false;
      const inside = [...point.places.values()].filter((each) => isWithin(each, place));
      const isSlot = place.parent?.object.id === mutated;
      const sides = isSlot ? [isCopy(place.parent)] : [...sidesOf(point, inside, mutated)];
      return sides.some((side) => through.size !== 1 || !through.has(side));
    });
  }

  function noteBindings(point: Point, read: Place[]): void {
    const bound = [...point.written].filter((place) => isBoundAt(point, place));
    const copies = bound.filter(
      ({ object }) =>
        object.shape !== "atom" &&
        point.reach(id).has(object.id) &&
        sidesOf(point, read, object.id).has(true),
    );
    for (const place of bound) holders.delete(slotOf(place));
    for (const place of copies) holders.add(slotOf(place));
  }

  return {
    spoils(point) {
      const { reads, changed, statement, places, reach } = point;
      const read = [...reads].flatMap(([place, weight]) => (weight === 1 ? place : []));
      // `v = saved` changes nothing in Python, and brings the copy back for the learner.
      const isIdle = statement.onlyAssigns && changed.every(({ name }) => name === RESULT);
      if (isIdle && sidesOf(point, read, id).has(true))
        return [...places.values()].filter(
          (each) => reach(each.object.id).has(id) && !isCopy(each),
        );
      const mutated = mutatedAt(point).filter((each) => reach(id).has(each));
      const spoilt = mutated.flatMap((each) => missing(point, read, each));
      noteBindings(point, read);
      return spoilt;
    },
    concerns: ({ reach }, { isOne, newer, older }) =>
      isOne && reach(id).has(newer.object.id) && isCopy(newer) !== isCopy(older),
    isSeenIn: (places) => places.filter(({ object }) => object.id === id).length > 1,
  };
}

/** Python has two objects, and the learner has one. */
function imaginedAlias({ newer, older }: Pair): Split {
  const ids = [newer.object.id, older.object.id];
  const hasBoth = (places: Place[]) =>
    ids.every((id) => places.some(({ object }) => object.id === id));
  return {
    spoils(point) {
      const { places, reach } = point;
      const mutated = mutatedAt(point);
      const untouched = ids.filter((id) => !mutated.some((each) => reach(id).has(each)));
      const [other] = untouched;
      if (other === undefined || untouched.length > 1) return [];
      return [...places.values()].filter(
        ({ object, parent }) => reach(object.id).has(other) || parent?.object.id === other,
      );
    },
    concerns: (_, pair) => hasBoth([pair.newer, pair.older]),
    isSeenIn: hasBoth,
  };
}

export function splitOf(pair: Pair): Split {
  return pair.isOne ? imaginedCopy(pair) : imaginedAlias(pair);
}
