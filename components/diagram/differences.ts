import { EXCEPTION } from "@/engine/diagnosis/drawing";
import { noun, showsValue } from "@/engine/trace/literal";
import { joined, plural } from "@/engine/trace/phrases";
import type { State } from "@/engine/trace/state";
import type { ObjectId, TraceObject } from "@/engine/trace/types";
import { type ArrayPlace, differingElements, memoryFacts } from "./array-differences";
import { slotPort } from "./layout/ports";
import {
  both,
  describeValue,
  namePlaces,
  type Pair,
  type Place,
  sentence,
  SIDES,
  slotPlaces,
} from "./paired-places";

/** What is true of one state and not of the other. */
export interface Difference {
  ports: Set<string>;
  objects: Set<ObjectId>;
  /** Sentences, the plainest first. Backticks mark code. */
  facts: string[];
}

function valueFact(state: State, place: Place, object: TraceObject | undefined): string {
  if (!object) return place.absent;
  return sentence(`${place.says ?? `${place.phrase} is`} ${describeValue(state, object)}`);
}

/** On one side the places hold one object, and on the other each holds its own. */
function sharingFact(places: Place[], side: 0 | 1, kind: string): string {
  const isOne = places.every(({ ids }) => ids[side] === places[0]?.ids[side]);
  const many = `${places.length === 2 ? "two " : ""}separate ${plural(kind)}`;
  return sentence(
    `${joined(places.map(({ phrase }) => phrase))} are ${isOne ? `one ${kind}` : many}`,
  );
}

/**
 * Walks two states in step from their names. They differ where values differ, and where two
 * places hold one object on one side but two on the other. Ids mean nothing across states.
 */
export function differences(...states: Pair<State>): Pair<Difference> {
  const found = both((): Difference => ({ ports: new Set(), objects: new Set(), facts: [] }));
  const firstSeen = both(() => new Map<ObjectId, Place>());
  /** Places that part from one earlier place in the same way share a sentence. */
  const groups = new Map<Place, { at: number; places: Place[] }>();
  const mark = ({ ports, ids }: Place, fact?: (side: 0 | 1) => string) => {
    for (const side of SIDES) {
      found[side].ports.add(ports[side]);
      const id = ids[side];
      if (id !== undefined && states[side].objects.get(id)?.shape !== "atom")
        found[side].objects.add(id);
      if (fact) found[side].facts.push(fact(side));
    }
  };

  const arrayPlaces: ArrayPlace[] = [];
  const places: (Place & { told?: boolean })[] = namePlaces(states);
  // An exception on one side is told first, since the other differences follow from it.
  places.sort((a, b) => Number(b.name === EXCEPTION) - Number(a.name === EXCEPTION));
  for (const place of places) {
    const objects = both((side) => states[side].objects.get(place.ids[side] ?? -1));
    const value = (side: 0 | 1) => valueFact(states[side], place, objects[side]);
    const [left, right] = objects;
    if (
      !left ||
      !right ||
      left.type !== right.type ||
      ((left.shape === "atom" || (left.shape === "instance" && showsValue(left))) &&
        left.text !== right.text)
    ) {
      if (left ?? right) mark(place, place.told ? undefined : value);
      continue;
    }
    if (left.shape === "atom") continue;

    const earlier = firstSeen[0].get(left.id) ?? firstSeen[1].get(right.id);
    if (earlier) {
      const isOne = (side: 0 | 1) => earlier.ids[side] === place.ids[side];
      if (isOne(0) && isOne(1)) continue;
      mark(earlier);
      mark(place);
      const group = groups.get(earlier);
      const fits = (side: 0 | 1) =>
        [1, (group?.places.length ?? 0) + 1].includes(
          new Set([place, ...(group?.places ?? [])].map(({ ids }) => ids[side])).size,
        );
      const grown =
        group && fits(0) && fits(1)
          ? { ...group, places: [...group.places, place] }
          : { at: found[0].facts.length, places: [earlier, place] };
      groups.set(earlier, grown);
      for (const side of SIDES)
        found[side].facts[grown.at] = sharingFact(grown.places, side, noun(left));
    }
    if (!firstSeen[0].has(left.id)) firstSeen[0].set(left.id, place);
    if (!firstSeen[1].has(right.id)) firstSeen[1].set(right.id, place);
    if (earlier) continue;

    if (left.array) {
      const here: ArrayPlace = { phrase: place.phrase, arrays: [left, right] };
      const [memory, elements] = [memoryFacts(here, arrayPlaces), differingElements(here)];
      arrayPlaces.push(here);
      if (memory) mark(place, (side) => sentence(memory[side] ?? ""));
      if (elements) mark(place, place.told ? undefined : value);
      for (const side of SIDES)
        for (const at of elements ?? []) found[side].ports.add(slotPort(here.arrays[side].id, at));
      continue;
    }

    // A short collection is best told whole, and not slot by slot.
    const told =
      place.told || (value(0) !== value(1) && !SIDES.some((side) => value(side).includes("…")));
    if (left.position !== right.position || (showsValue(left) && told)) mark(place);
    if (told && !place.told) for (const side of SIDES) found[side].facts.push(value(side));
    for (const inner of slotPlaces(states, place, [left, right])) places.push({ ...inner, told });
  }
  return found;
}
