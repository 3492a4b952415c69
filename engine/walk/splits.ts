import { eventsAt } from "../trace/stops";
import type { ObjectId } from "../trace/types";
import type { Place } from "./places";
import type { Point } from "./route";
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

/** Python has one object. The learner has a copy for `newer`, and for what is made from it. */
function imaginedCopy({ newer, older }: Pair): Split {
  const { id } = newer.object;
  const onCopy = new Set([newer.root]);
  /** Names that hold the copy in one slot and the original in another. */
  const onBoth = new Set(newer.root === older.root ? [newer.root] : []);
  return {
    spoils(point) {
      const { reads, changed, before, reach } = point;
      const holds = (place: Place) =>
        reach(place.object.id).has(id) || reach(id).has(place.object.id);
      const through = [...reads.keys()].filter(
        (place) => place.object.shape !== "atom" && holds(place),
      );
      const sides = new Set(through.map(({ root }) => onCopy.has(root)));
      for (const place of changed) {
        if (before.places.get(place.key)?.object.id === place.object.id) continue;
        if (place.parent && reach(id).has(place.parent.object.id)) continue;
        if (sides.has(true) && holds(place) && place.object.shape !== "atom") {
          onCopy.add(place.root);
          if (sides.size > 1) onBoth.add(place.root);
        } else if (!place.parent) onCopy.delete(place.root);
      }
      const mutated = mutatedAt(point).filter((each) => reach(id).has(each));
      const sees = (place: Place) =>
        before.places.has(place.root) &&
        mutated.some(
          (each) => reach(place.object.id).has(each) || place.parent?.object.id === each,
        );
      return changed
        .filter(sees)
        .filter(({ root }) => onBoth.has(root) || sides.size !== 1 || !sides.has(onCopy.has(root)));
    },
    concerns: ({ reach }, pair) =>
      pair.isOne &&
      reach(id).has(pair.newer.object.id) &&
      !onBoth.has(pair.newer.root) &&
      onCopy.has(pair.newer.root) !== onCopy.has(pair.older.root),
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
