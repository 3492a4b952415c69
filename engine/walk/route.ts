import { code } from "../trace/phrases";
import { eventsAt, type Stop } from "../trace/stops";
import { finalState, MODULE_FRAME, type State } from "../trace/state";
import { type ObjectId, TRACE_VERSION } from "../trace/types";
import { type Occasion, occasionsOf } from "./occasions";
import { type Place, type Places, reachOf, RESULT } from "./places";
import { ANSWERS, leftOf, newPairs, type Pair, raisesAt, type Scene, type Scenes } from "./scenes";
import { readStatement, type Statement, statementsOf } from "./statements";
import type { Mismatch } from "./types";

/** A stop of Python's run that the walk may ask about, and what has happened since the one before. */
export interface Point extends Scene, Occasion {
  statement: Statement;
  before: Pick<Scene, "state" | "places">;
  /** Stops were left out before this one, so its line may not be what changed things. */
  followsGap: boolean;
  /** Its line enters a function of the program, at some time in the run. */
  makesCalls: boolean;
  /** Of `before`: the places that the line uses, each with how surely it does. */
  reads: ReadonlyMap<Place, number>;
  changed: Place[];
  /** Those of `changed` that this stop has assigned or mutated. The rest only have a new path. */
  written: ReadonlySet<Place>;
  pairs: Pair[];
  /** Names of this call that the program goes on to miss, as the globals that they are not. */
  hidden: Place[];
  /** Whether the learner has what is printed here right. Null if nothing is, or it is not known. */
  printsAsExpected: boolean | null;
  reach(id: ObjectId): ReadonlySet<ObjectId>;
}

export interface Route {
  points: Point[];
  /** The index of the point at which the answer is first seen to be wrong. */
  end: number;
  /** The places, as they are there, that the wrong part of the answer is made from. */
  shown: ReadonlyMap<Place, number>;
  mismatch: Mismatch;
}

/** Whether the place holds another object than before, as against the same one mutated. */
export const isBoundAt = ({ before }: Pick<Point, "before">, { key, object }: Place): boolean =>
  before.places.get(key)?.object.id !== object.id;

const MOST_POINTS = 64;
const START = {
  state: finalState({ version: TRACE_VERSION, steps: [], cut: false }),
  places: new Map(),
};

/** For each stop that prints, the first and last line of the output that it writes on. */
function outputLines(stops: Stop[]): Map<Stop, [first: number, last: number]> {
  const lines = new Map<Stop, [number, number]>();
  let line = 1;
  for (const stop of stops) {
    const text = eventsAt(stop, "printed").reduce((all, { text }) => all + text, "");
    if (!text) continue;
    lines.set(stop, [line, line + text.slice(0, -1).split("\n").length - 1]);
    line += text.split("\n").length - 1;
  }
  return lines;
}

function stopOfMismatch(stops: Stop[], { at }: Mismatch): Stop | undefined {
  if (at.kind === "look") {
    const line = Math.max(...new Set(stops.map(({ line }) => (line <= at.line ? line : 0))));
    return stops.find((stop) => stop.line === line && !stop.calls) ?? stops.at(-1);
  }
  if (at.kind === "shown") {
    const isOwn = ({ line, frame }: Stop) => frame === 0 && line >= at.from && line <= at.to;
    return stops.findLast(isOwn) ?? stops.at(-1);
  }
  const printing = [...outputLines(stops)].findLast(
    ([, [first, last]]) => first <= at.line && at.line <= last,
  );
  if (printing) return printing[0];
  // An exception is raised again in each call that it leaves. It began at the first of them.
  return stops[stops.findLastIndex((stop) => !raisesAt(stop)) + 1] ?? stops.at(-1);
}

/** In a long run, the first passes of each line and its last: a belief shows at its first chance. */
function worthAsking(stops: Stop[], end: Stop): Set<Stop> {
  const last = new Map(stops.map(({ line, visit }) => [line, visit]));
  const upToEnd = stops.slice(0, stops.indexOf(end) + 1);
  const counts = new Map<string, number>();
  const turns = upToEnd.map(({ line, calls, visit }) => {
    const turn = (counts.get(`${line} ${calls}`) ?? 0) + 1;
    counts.set(`${line} ${calls}`, turn);
    return !calls && visit === last.get(line) ? Math.min(turn, 2) : turn;
  });
  const most = turns.toSorted((a, b) => a - b)[MOST_POINTS] ?? Infinity;
  const kept = upToEnd.filter((_, index) => (turns[index] ?? 0) < Math.max(2, most));
  const after = stops.slice(upToEnd.length, upToEnd.length + MOST_POINTS / 4);
  return new Set([...kept.slice(-MOST_POINTS), end, ...after]);
}

function readsOf({ words }: Statement, state: State, places: Places): Map<Place, number> {
  const top = state.frames.length - 1;
  const isMeant = ({ name, depth }: Place) =>
    name === RESULT || (words.has(name) && (depth === top || !state.frames[top]?.names.has(name)));
  const isOtherAttribute = (place: Place | null): boolean =>
    !!place &&
    ((place.attribute !== null && !words.has(place.attribute)) || isOtherAttribute(place.parent));
  return new Map(
    [...places.values()].filter(isMeant).map((place) => [place, isOtherAttribute(place) ? 0.3 : 1]),
  );
}

/** The places of a call that has ended whose objects now turn up under a name, as `self` does. */
function handedBack(ended: Scene | undefined, left: Places, { places }: Scene): [Place, number][] {
  const named = [...places.values()].filter(
    ({ key, object }) => left.get(key)?.object.id !== object.id,
  );
  const isHanded = (root?: Place) =>
    root?.object.shape === "instance" && named.some(({ object }) => object.id === root.object.id);
  return [...(ended?.places.values() ?? [])]
    .filter(({ key, root }) => !left.has(key) && isHanded(ended?.places.get(root)))
    .map((place) => [place, 1]);
}

function isWritten(place: Place, before: Point["before"], stop: Stop): boolean {
  if (!place.parent || !isBoundAt({ before }, place)) return true;
  const { id } = place.parent.object;
  return !before.state.objects.has(id) || eventsAt(stop, "mutated").some((it) => it.object === id);
}

function hiddenAt({ stop, places }: Scene, missed: ReadonlySet<string>): Place[] {
  return eventsAt(stop, "bound").flatMap(({ frame, name }) => {
    const key = `0 ${name}`;
    const object = eventsAt(stop, "created")[0]?.object ?? [...places.values()][0]?.object;
    if (frame === MODULE_FRAME || !missed.has(name) || places.has(key) || !object) return [];
    const local = [...places.values()].find((each) => each.name === name && !each.parent);
    const place = { key, root: key, name, depth: 0, parent: null, attribute: null, object };
    const phrase = `the global ${code(name)}`;
    return { ...place, value: local?.value ?? ANSWERS.other, phrase, hasPlainValue: true };
  });
}

export function routeOf(source: string, scenes: Scenes, mismatch: Mismatch): Route | null {
  const { stops } = scenes;
  const last = stopOfMismatch(stops, mismatch);
  if (!last) return null;
  const [statements, printed] = [statementsOf(source), outputLines(stops)];
  const occasionOf = occasionsOf(scenes);
  const calling = new Set(stops.flatMap(({ line, calls }) => (calls ? line : [])));
  const { at, later = [] } = mismatch;
  const printsAsExpected = (stop: Stop): boolean | null => {
    const [first, final] = printed.get(stop) ?? [];
    if (first === undefined || final === undefined || at.kind === "look") return null;
    if (at.kind === "shown") return stop.frame === 0 && stop.line < at.from ? true : null;
    if (final < at.line) return true;
    const known = later.filter(({ line }) => first <= line && line <= final);
    return known.length > 0 ? known.every(({ right }) => right) : null;
  };

  const isMissed = eventsAt(last, "raised").some(({ type }) => type === "NameError");
  const missed = (isMissed && statements.get(last.line)?.words) || new Set<string>();
  const points: Point[] = [];
  for (const stop of worthAsking(stops, last)) {
    const scene = scenes.at(stop.key);
    if (!scene) continue;
    const previous = points.at(-1);
    const before = previous ? leftOf(previous) : START;
    const statement = statements.get(stop.line) ?? readStatement("");
    const reached = new Map<ObjectId, ReadonlySet<ObjectId>>();
    const changed = [...scene.places.values()].filter(({ key, value, object, name }) => {
      const was = before.places.get(key);
      return was?.value !== value || was.object.id !== object.id || name === RESULT;
    });
    points.push({
      ...scene,
      ...occasionOf(stop),
      statement,
      before,
      makesCalls: calling.has(stop.line),
      followsGap: stop.step > (previous?.stop.step ?? -1) + 1,
      reads: new Map([
        ...readsOf(statement, before.state, before.places),
        ...handedBack(previous, before.places, scene),
      ]),
      changed,
      written: new Set(changed.filter((place) => isWritten(place, before, stop))),
      pairs: newPairs(before.places, scene.places),
      hidden: hiddenAt(scene, missed),
      printsAsExpected: printsAsExpected(stop),
      reach(id) {
        const found = reached.get(id) ?? reachOf(scene.state, id);
        reached.set(id, found);
        return found;
      },
    });
  }
  const end = points.findIndex(({ stop }) => stop === last);
  const { state, places, reads } = points[end] as Point;
  if (at.kind !== "look") return { points, end, shown: reads, mismatch };
  const shown =
    at.expression === null
      ? new Map([...places.values()].map((place) => [place, 1]))
      : readsOf(readStatement(`(${at.expression})`), state, places);
  return { points, end, shown, mismatch };
}
