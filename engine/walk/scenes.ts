import { code } from "../trace/phrases";
import { replay, type State } from "../trace/state";
import { eventsAt, lineAfter, stateAtStop, type Stop, stopsOf } from "../trace/stops";
import type { Trace } from "../trace/types";
import { canBeShared, type Place, type Places, placesIn, RESULT } from "./places";

/** A stop of one run, with all that can be asked there. */
export interface Scene {
  stop: Stop;
  state: State;
  places: Places;
  nextLine: number | null;
}

export interface Scenes {
  stops: Stop[];
  /** The run went on after the last stop. */
  cut: boolean;
  /** Undefined if the run never gets there. */
  at(key: string): Scene | undefined;
}

export function functionName(name: string): string {
  return { "<lambda>": "the lambda", "<genexpr>": "the generator" }[name] ?? code(name);
}

export function scenesOf(trace: Trace): Scenes {
  const stops = stopsOf(trace);
  const indexes = new Map(stops.map(({ key }, index) => [key, index]));
  const stateAt = replay(trace);
  const made = new Map<string, Scene>();
  const make = (stop: Stop, index: number): Scene => {
    const returns = eventsAt(stop, "returned").length > 0;
    const state = stateAtStop(
      stop,
      stateAt(stop.step),
      returns ? stateAt(stop.step - 1).frames : [],
    );
    const [{ object: id = null, yielded = false } = {}] = eventsAt(stop, "returned");
    const phrase = `what ${functionName(stop.within)} ${yielded ? "yields" : "returns"}`;
    const places = placesIn(state, id === null ? null : { id, phrase });
    return { stop, state, places, nextLine: lineAfter(stops, index) };
  };
  return {
    stops,
    cut: trace.cut,
    at(key) {
      const index = indexes.get(key) ?? -1;
      const stop = stops[index];
      if (stop && !made.has(key)) made.set(key, make(stop, index));
      return made.get(key);
    },
  };
}

export const raisesAt = (stop: Stop): boolean => eventsAt(stop, "raised").length > 0;

/** What is left of a scene for the next: a call that has returned leaves only its result. */
export function leftOf({ stop, state, places }: Scene): Pick<Scene, "state" | "places"> {
  if (eventsAt(stop, "returned").length === 0) return { state, places };
  const frames = state.frames.slice(0, -1);
  const kept = [...places].filter(
    ([, { depth, name }]) => depth < frames.length || name === RESULT,
  );
  return { state: { ...state, frames }, places: new Map(kept) };
}

/** Two places that hold one object, or two objects that look alike. */
export interface Pair {
  key: string;
  newer: Place;
  older: Place;
  isOne: boolean;
}

const MOST_PAIRS = 12;

/** The pairs that have come about since the scene before. */
export function newPairs(before: Places, now: Places): Pair[] {
  const shareable = [...now.values()].filter(({ object }) => canBeShared(object));
  // After `b = b[:]`, `b[0]` is a new slot, though it holds what the old one did.
  const isNew = ({ key, object, parent }: Place): boolean =>
    before.get(key)?.object.id !== object.id || (!!parent && isNew(parent));
  // The value of an instance says only its class, so its attributes are compared.
  const looks = (place: Place) =>
    place.object.shape === "instance"
      ? [...now.values()].flatMap(({ parent, value }) => (parent === place ? value : [])).join()
      : place.value;
  const pairs: Pair[] = [];
  for (const [index, newer] of shareable.entries()) {
    if (!isNew(newer)) continue;
    for (const [other, older] of shareable.entries()) {
      if (other === index || (isNew(older) && other > index)) continue;
      const isOne = newer.object.id === older.object.id;
      const looksAlike = newer.object.type === older.object.type && looks(newer) === looks(older);
      const isImplied = newer.parent && newer.parent.object.id === older.parent?.object.id;
      const isSameSlot =
        newer.key.slice(newer.parent?.key.length) === older.key.slice(older.parent?.key.length);
      if ((isOne || looksAlike) && !(isImplied && isSameSlot))
        pairs.push({ key: `${older.key} is ${newer.key}`, newer, older, isOne });
    }
  }
  return pairs.sort((a, b) => Number(b.isOne) - Number(a.isOne)).slice(0, MOST_PAIRS);
}

/** What a question is about. */
export type Topic =
  | { kind: "value"; key: string; place: Place }
  | { kind: "same"; key: string; pair: Pair }
  | { kind: "exists"; key: string; place: Place }
  | { kind: "raises"; key: "raises" }
  | { kind: "next"; key: "next" };

export const ANSWERS = {
  one: "Yes, one object",
  two: "No, two objects",
  unbound: "It does not exist",
  exists: "Yes, it does",
  gone: "No, it is gone",
  runs: "It runs without an error",
  raises: "It raises an exception",
  ends: "None: the program ends",
  never: "The program never gets there",
  other: "Something else",
  unsure: "Not sure",
};

export const existence = ({ key }: Place): string => `${key} exists`;

export const goesTo = (line: number | null): string => (line ? `Line ${line}` : ANSWERS.ends);

/** A line that is only finished, not begun, is easily left out. So the answer says that it counts. */
export function nextAfter({ stop, nextLine }: Scene): string {
  const goesBack = nextLine !== null && eventsAt(stop, "returned").length > 0;
  return `${goesTo(nextLine)}${goesBack ? ", back in the caller" : ""}`;
}

/** What someone would answer who imagines the run that the scene is from. */
export function answerIn(scene: Scene | undefined, topic: Topic): string {
  if (!scene) return ANSWERS.never;
  const { places, stop } = scene;
  switch (topic.kind) {
    case "value": {
      const { key, parent, attribute } = topic.place;
      const isNamed = !parent || (attribute !== null && places.has(parent.key));
      return places.get(key)?.value ?? (isNamed ? ANSWERS.unbound : ANSWERS.other);
    }
    case "same": {
      const [a, b] = [topic.pair.newer, topic.pair.older].map(({ key }) => places.get(key));
      return a && a.object.id === b?.object.id ? ANSWERS.one : ANSWERS.two;
    }
    case "exists":
      return places.has(topic.place.key) ? ANSWERS.exists : ANSWERS.gone;
    case "raises":
      return raisesAt(stop) ? ANSWERS.raises : ANSWERS.runs;
    case "next":
      return nextAfter(scene);
  }
}
