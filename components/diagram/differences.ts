import { literal, noun } from "@/engine/trace/literal";
import { slotPath } from "@/engine/trace/paths";
import { code, indefinite } from "@/engine/trace/phrases";
import { slotValue, type State } from "@/engine/trace/state";
import type { ObjectId, Slot, TraceObject } from "@/engine/trace/types";
import { namePort, slotPort } from "./layout/ports";

/** What is true of one state and not of the other. */
export interface Difference {
  ports: Set<string>;
  objects: Set<ObjectId>;
  /** Sentences, the plainest first. Backticks mark code. */
  facts: string[];
}

type Pair<T> = [T, T];

/** The same place in both states: a name, or a slot reached by the same way. */
interface Place {
  path: string;
  ports: Pair<string>;
  ids: Pair<ObjectId | undefined>;
}

const SIDES = [0, 1] as const;

function both<T>(make: (side: 0 | 1) => T): Pair<T> {
  return [make(0), make(1)];
}

function namePlaces(states: Pair<State>): Place[] {
  return states[0].frames.flatMap((_, depth) => {
    const frames = both((side) => states[side].frames[depth]);
    if (frames[0]?.name !== frames[1]?.name) return [];
    const names = new Set(frames.flatMap((frame) => [...(frame?.names.keys() ?? [])]));
    return [...names].map((name) => ({
      path: name,
      ports: both((side) => namePort({ frame: frames[side]?.id ?? 0, name })),
      ids: both((side) => frames[side]?.names.get(name)),
    }));
  });
}

function slotPlaces(states: Pair<State>, path: string, holders: Pair<TraceObject>): Place[] {
  const places = new Map<string, Place>();
  for (const side of SIDES) {
    const [state, holder] = [states[side], holders[side]];
    const keyOf = (slot: Slot, index: number) => {
      if (typeof slot !== "number")
        return "key" in slot ? literal(state, slot.key, 200) : slot.label;
      return holder.shape === "set" ? literal(state, slot, 200) : String(index);
    };
    holder.slots?.forEach((slot, index) => {
      const key = keyOf(slot, index);
      const inner =
        slotPath(state, path, holder, slot, index) ??
        (typeof slot !== "number" && "label" in slot ? key : path);
      const place = places.get(key) ?? {
        path: inner,
        ports: ["", ""],
        ids: [undefined, undefined],
      };
      place.ports[side] = slotPort(holder.id, index);
      place.ids[side] = slotValue(slot);
      places.set(key, place);
    });
  }
  return [...places.values()];
}

function valueFact(state: State, path: string, object: TraceObject | undefined): string {
  if (!object) return `There is no ${code(path)}.`;
  const shown = literal(state, object.id);
  return `${code(path)} is ${shown.startsWith("<") ? indefinite(noun(object)) : code(shown)}.`;
}

/**
 * Walks two states in step from their names. They differ where values differ, and where two
 * places hold one object on one side but two on the other. Ids mean nothing across states.
 */
export function differences(...states: Pair<State>): Pair<Difference> {
  const found = both((): Difference => ({ ports: new Set(), objects: new Set(), facts: [] }));
  const firstSeen = both(() => new Map<ObjectId, Place>());
  const mark = ({ ports, ids }: Place, fact?: (side: 0 | 1) => string) => {
    for (const side of SIDES) {
      found[side].ports.add(ports[side]);
      const id = ids[side];
      if (id !== undefined && states[side].objects.get(id)?.shape !== "atom")
        found[side].objects.add(id);
      if (fact) found[side].facts.push(fact(side));
    }
  };

  const places: (Place & { told?: boolean })[] = namePlaces(states);
  for (const place of places) {
    const objects = both((side) => states[side].objects.get(place.ids[side] ?? -1));
    const value = (side: 0 | 1) => valueFact(states[side], place.path, objects[side]);
    const [left, right] = objects;
    if (
      !left ||
      !right ||
      left.type !== right.type ||
      (left.shape === "atom" && left.text !== right.text)
    ) {
      if (left ?? right) mark(place, place.told ? undefined : value);
      continue;
    }
    if (left.shape === "atom") continue;

    const earlier = firstSeen[0].get(left.id) ?? firstSeen[1].get(right.id);
    if (earlier) {
      const isOne = (side: 0 | 1) => earlier.ids[side] === place.ids[side];
      if (isOne(0) && isOne(1)) continue;
      const pair =
        earlier.path === place.path
          ? `The two called ${code(place.path)}`
          : `${code(earlier.path)} and ${code(place.path)}`;
      mark(earlier);
      mark(
        place,
        (side) =>
          `${pair} are ${isOne(side) ? `one ${noun(left)}` : `two separate ${noun(left)}s`}.`,
      );
    }
    if (!firstSeen[0].has(left.id)) firstSeen[0].set(left.id, place);
    if (!firstSeen[1].has(right.id)) firstSeen[1].set(right.id, place);
    if (earlier) continue;

    // A short collection is best told whole, and not slot by slot.
    const told =
      place.told || (value(0) !== value(1) && !SIDES.some((side) => value(side).includes("…")));
    if (told && !place.told) for (const side of SIDES) found[side].facts.push(value(side));
    for (const inner of slotPlaces(states, place.path, [left, right]))
      places.push({ ...inner, told });
  }
  return found;
}
