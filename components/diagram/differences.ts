import { isDefault, literal, noun } from "@/engine/trace/literal";
import { slotPath } from "@/engine/trace/paths";
import { code, indefinite, joined } from "@/engine/trace/phrases";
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
  /** The expression that gives it, if Python has one. */
  path: string | null;
  /** What a sentence calls it. */
  phrase: string;
  /** The sentence for a side that lacks it. */
  absent: string;
  ports: Pair<string>;
  ids: Pair<ObjectId | undefined>;
}

const SIDES = [0, 1] as const;

function both<T>(make: (side: 0 | 1) => T): Pair<T> {
  return [make(0), make(1)];
}

/** A name says whose it is only if a frame at another depth has one like it. */
function calling(
  states: Pair<State>,
  depth: number,
  name: string,
): Pick<Place, "phrase" | "absent"> {
  const hasSameName = states.some(({ frames }) =>
    frames.some(({ names }, at) => at !== depth && names.has(name)),
  );
  if (!hasSameName) return { phrase: code(name), absent: `There is no ${code(name)}.` };
  const isOuter = depth < states[0].frames.length - 1;
  const which = `${depth === 0 ? "global" : isOuter ? "outer" : "local"} ${code(name)}`;
  return { phrase: `the ${which}`, absent: `There is no ${which}.` };
}

/** For a slot that no expression gives. */
function describeSlot({ phrase }: Place, holder: TraceObject, slot: Slot): string {
  if (holder.shape === "cell") return phrase;
  const label = typeof slot !== "number" && "label" in slot ? slot.label : null;
  if (label === null) return `an element of ${phrase}`;
  if (isDefault(holder, slot)) return `the default of ${code(label)}`;
  if (holder.shape === "view" || holder.shape === "iterator") return `what ${phrase} reads`;
  return `${code(label)} in ${phrase}`;
}

function namePlaces(states: Pair<State>): Place[] {
  return states[0].frames.flatMap((_, depth) => {
    const frames = both((side) => states[side].frames[depth]);
    if (frames[0]?.name !== frames[1]?.name) return [];
    const names = new Set(frames.flatMap((frame) => [...(frame?.names.keys() ?? [])]));
    return [...names].map((name) => ({
      path: name,
      ...calling(states, depth, name),
      ports: both((side) => namePort({ frame: frames[side]?.id ?? 0, name })),
      ids: both((side) => frames[side]?.names.get(name)),
    }));
  });
}

function slotPlaces(states: Pair<State>, outer: Place, holders: Pair<TraceObject>): Place[] {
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
      const path = outer.path && slotPath(state, outer.path, holder, slot, index);
      const phrase = path ? code(path) : describeSlot(outer, holder, slot);
      const place = places.get(key) ?? {
        path,
        phrase,
        // An attribute that an instance lacks may still be found in its class.
        absent:
          holder.shape === "instance"
            ? sentence(`${outer.phrase} has no ${code(key)} of its own`)
            : path
              ? `There is no ${phrase}.`
              : sentence(`${phrase} is missing`),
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

function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

function valueFact(state: State, place: Place, object: TraceObject | undefined): string {
  if (!object) return place.absent;
  return sentence(`${place.phrase} is ${describeValue(state, object)}`);
}

function describeValue(state: State, object: TraceObject): string {
  const shown = literal(state, object.id);
  if (!shown.startsWith("<")) return code(shown);
  const kind = indefinite(noun(object));
  if (object.text === "not started") return `${kind} that has computed nothing yet`;
  const [source] = object.position === undefined ? [] : (object.slots ?? []);
  return source === undefined ? kind : `${kind} over ${code(literal(state, slotValue(source)))}`;
}

/** On one side the places hold one object, and on the other each holds its own. */
function sharingFact(places: Place[], side: 0 | 1, kind: string): string {
  const isOne = places.every(({ ids }) => ids[side] === places[0]?.ids[side]);
  const many = `${places.length === 2 ? "two " : ""}separate ${kind}s`;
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

  const places: (Place & { told?: boolean })[] = namePlaces(states);
  for (const place of places) {
    const objects = both((side) => states[side].objects.get(place.ids[side] ?? -1));
    const value = (side: 0 | 1) => valueFact(states[side], place, objects[side]);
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

    // A short collection is best told whole, and not slot by slot.
    const told =
      place.told || (value(0) !== value(1) && !SIDES.some((side) => value(side).includes("…")));
    if (told && !place.told) for (const side of SIDES) found[side].facts.push(value(side));
    for (const inner of slotPlaces(states, place, [left, right])) places.push({ ...inner, told });
  }
  return found;
}
