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

type Side = "copy" | "original";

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
  /** Slots that hold the copy, or that were bound by a line which used both, and may hold either. */
  const holders = new Map<string, Side[]>([[slotOf(newer), ["copy"]]]);
  const sidesAt = (place: Place): Side[] =>
    holders.get(slotOf(place)) ?? (place.parent ? sidesAt(place.parent) : ["original"]);

  /** Through which of the two these places lead to an object. */
  function sidesOf({ reach }: Point, places: Place[], target: ObjectId): Side[] {
    const exact = places.filter(({ object }) => object.id === target);
    const outer = () => places.filter(({ object }) => reach(object.id).has(target));
    return [...new Set((exact.length > 0 ? exact : outer()).flatMap(sidesAt))];
  }

  /** The places that show a mutation in Python, and are on its other side for the learner. */
  function missing(point: Point, read: Place[], mutated: ObjectId): Place[] {
    const through = sidesOf(point, read, mutated);
    return point.changed.filter((place) => {
      if (!point.before.places.has(place.root)) return false;
      const inside = [...point.places.values()].filter((each) => isWithin(each, place));
      const { parent } = place;
      const sides =
        parent?.object.id === mutated ? sidesAt(parent) : sidesOf(point, inside, mutated);
      return sides.some((side) => through.length !== 1 || side !== through[0]);
    });
  }

  function noteBindings(point: Point, read: Place[]): void {
    const bound = [...point.written].filter((place) => isBoundAt(point, place));
    const sides = bound.map(({ object }) =>
      object.shape !== "atom" && point.reach(id).has(object.id)
        ? sidesOf(point, read, object.id)
        : [],
    );
    for (const [at, place] of bound.entries()) {
      if (sides[at]?.includes("copy")) holders.set(slotOf(place), sides[at]);
      else holders.delete(slotOf(place));
    }
  }

  return {
    spoils(point) {
      const { reads, changed, statement, places, reach } = point;
      const read = [...reads].flatMap(([place, weight]) => (weight === 1 ? place : []));
      // `v = saved` changes nothing in Python, and brings the copy back for the learner.
      const isIdle = statement.onlyAssigns && changed.every(({ name }) => name === RESULT);
      if (isIdle && sidesOf(point, read, id).includes("copy"))
        return [...places.values()].filter(
          (each) => reach(each.object.id).has(id) && sidesAt(each).includes("original"),
        );
      const mutated = mutatedAt(point).filter((each) => reach(id).has(each));
      const spoilt = mutated.flatMap((each) => missing(point, read, each));
      noteBindings(point, read);
      return spoilt;
    },
    concerns({ reach }, { isOne, newer, older }) {
      const [first, second, third] = [...sidesAt(newer), ...sidesAt(older)];
      return isOne && reach(id).has(newer.object.id) && first !== second && !third;
    },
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
