import { findBinding, slotValue } from "../trace/state";
import { eventsAt } from "../trace/stops";
import type { ObjectId, TraceObject } from "../trace/types";
import { type Place, RESULT } from "./places";
import { isBoundAt, type Point, type Route } from "./route";
import { ANSWERS, type Pair, raisesAt } from "./scenes";
import type { Mismatch } from "./types";

/**
 * One way to go wrong at one point. These are not beliefs: they follow from the trace alone, so
 * they cover beliefs that have no model, and plain mistakes.
 */
export type Departure =
  /** These places get another value than Python gives them. */
  | { kind: "value"; places: Place[] }
  /** These places change, though Python leaves them alone. */
  | { kind: "also"; places: Place[]; guess?: string }
  /** A name that Python leaves alone is gone. */
  | { kind: "vanish"; place: Place }
  /** What Python shares is separate, or the reverse. */
  | { kind: "sharing"; pairs: Pair[] }
  /** Another line runs next. */
  | { kind: "course" }
  /** The line raises an exception that Python does not, or the reverse. */
  | { kind: "exception" }
  /** All that the line uses is as in Python, and it prints something else. */
  | { kind: "output" }
  /** A name of the call can be seen from outside it. */
  | { kind: "leak"; place: Place }
  /** None of the others. It keeps the walk halving the steps when they all fail. */
  | { kind: "unknown" };

/** How likely each is beside the others, set on the course and on the programs that `bench/walk.ts` lists as tuned on. */
const PRIORS = {
  literal: 0.03,
  passedOn: 0.15,
  computed: 0.5,
  /** It uses a name of an outer scope, or loops over something that the loop changes. */
  late: 1,
  oneOfSeveral: 0.3,
  unseenByAlias: 0.7,
  heldTheSame: 0.8,
  sameName: 0.8,
  onlyUsed: 0.25,
  madeFrom: 0.15,
  /** The line binds it, to what it held already. */
  boundAgain: 0.3,
  /** It lets the walk halve the steps at which one place may have gone wrong. */
  anyOther: 0.02,
  endOfLoop: 0.3,
  vanishes: 0.5,
  shared: 1,
  /** Few people think that `self` is a copy. */
  receiver: 0.15,
  /** A factor, where the line has only given two older slots a new path. */
  newPath: 0.1,
  habitOfCopying: 0.7,
  habitOfMethods: 0.5,
  copied: 0.7,
  lookAlike: 0.15,
  course: 0.3,
  raisedByPython: 1.5,
  raisedByLearner: 0.4,
  leak: 1,
  unknown: 0.02,
  plainOutput: 0.03,
  computedOutput: 0.4,
};

/** `name` is the same where one mistake can be made again, on a later pass of the line. */
export type Found = [name: string, prior: number, departure: Departure];

const isUsed = ({ reads }: Point, { root }: Place): boolean =>
  [...reads.keys()].some((read) => read.root === root);

/** What a call has just returned to the line. */
const resultBefore = ({ before }: Point): TraceObject | undefined =>
  [...before.places.values()].find(({ name, parent }) => name === RESULT && !parent)?.object;

function usesOuterName({ reads, before }: Point): boolean {
  const top = before.state.frames.length - 1;
  return [...reads.keys()].some(
    ({ depth, object, name }) =>
      depth < top && name !== RESULT && !/^(function|class|opaque)$/.test(object.shape),
  );
}

/** The line is a loop's, and its variable or what it goes through has changed since its last pass. */
function loopsOverChange(points: Point[], index: number): boolean {
  const { stop, reads, statement, before } = points[index] as Point;
  const last = points.slice(0, index).findLast((each) => each.stop.line === stop.line);
  if (!last || !statement.text.startsWith("for")) return false;
  const own = [...before.places.values()].filter(({ name }) => statement.binds.has(name));
  return [...reads.keys(), ...own].some(({ key, value }) => last.places.get(key)?.value !== value);
}

/** The stop binds arguments or a result, which were worked out before it. */
function onlyHandsOver(point: Point): boolean {
  const result = resultBefore(point);
  return [...point.written].every(
    (place) => isBoundAt(point, place) && (point.stop.calls || place.object.id === result?.id),
  );
}

function priorOfValue(point: Point): number {
  if (!point.statement.computes) return point.reads.size === 0 ? PRIORS.literal : PRIORS.passedOn;
  return onlyHandsOver(point) ? PRIORS.passedOn : PRIORS.computed;
}

function wrongValues(point: Point): Found[] {
  const { changed, before } = point;
  const places = changed.filter(({ object }) => !/^(function|class)$/.test(object.shape));
  if (places.length === 0) return [];
  const prior = priorOfValue(point);
  const unseen = places.filter((place) => before.places.has(place.root) && !isUsed(point, place));
  const found: Found[] = [["value", prior, { kind: "value", places }]];
  if (usesOuterName(point)) found.push(["outer", PRIORS.late, { kind: "value", places }]);
  const roots = new Set(places.map(({ root }) => root));
  for (const root of roots.size > 1 && roots.size < 6 ? roots : []) {
    const own = places.filter((place) => place.root === root);
    found.push([
      `value ${root}`,
      Math.min(prior * 2, PRIORS.oneOfSeveral),
      { kind: "value", places: own },
    ]);
  }
  if (eventsAt(point.stop, "mutated").length > 0 && unseen.length > 0)
    found.push(["unseen", PRIORS.unseenByAlias, { kind: "value", places: unseen }]);
  return found;
}

/** The objects that names and slots have let go of. */
function released({ stop, before }: Point): Set<ObjectId> {
  const names = [...eventsAt(stop, "rebound"), ...eventsAt(stop, "unbound")];
  const slots = eventsAt(stop, "mutated").flatMap(
    ({ object, at, remove }) =>
      before.state.objects.get(object)?.slots?.slice(at, at + remove) ?? [],
  );
  return new Set([
    ...names.flatMap((name) => findBinding(before.state, name) ?? []),
    ...slots.map(slotValue),
  ]);
}

function extraChanges(point: Point, sources: ReadonlyMap<string, string[]>): Found[] {
  const { places, changed, statement, stop, before } = point;
  const lost = released(point);
  for (const { key } of changed) lost.add(before.places.get(key)?.object.id ?? -1);
  const bound = [...eventsAt(stop, "bound"), ...eventsAt(stop, "rebound")].map(({ name }) => name);
  const isCall = stop.calls !== null;
  const printsOnly =
    changed.length === 0 && eventsAt(stop, "printed").length > 0 && !statement.computes;
  // A call that gives no result has done all that it does on its own lines.
  const endsPlainCall = changed.length === 0 && resultBefore(point)?.type === "NoneType";
  const priorOf = (place: Place): number => {
    if (bound.includes(place.name) && !place.parent) return PRIORS.sameName;
    if ([...point.reach(place.object.id)].some((id) => lost.has(id))) return PRIORS.heldTheSame;
    if (statement.binds.has(place.name) && !statement.branches && !isCall && !place.parent)
      return PRIORS.boundAgain;
    if (isUsed(point, place) && !isCall && !printsOnly && !endsPlainCall)
      return PRIORS.onlyUsed * (statement.computes ? 1 : 0.3) * (changed.length === 0 ? 3 : 1);
    const isStale = changed.some(({ root }) => sources.get(place.key)?.includes(root));
    return isStale ? PRIORS.madeFrom : printsOnly ? 0 : PRIORS.anyOther;
  };
  const guess = changed.find((each) => each.hasPlainValue && each.name !== RESULT);
  return [...places.values()]
    .filter((place) => place.hasPlainValue && !changed.includes(place))
    .flatMap((place): Found[] => {
      const prior = priorOf(place);
      const aliases = [...places.values()].filter(({ object }) => object.id === place.object.id);
      const departure: Departure = {
        kind: "also",
        places: place.object.shape === "atom" ? [place] : aliases,
        guess: guess?.object.type === place.object.type ? guess.value : undefined,
      };
      return prior > 0 ? [[`also ${place.key}`, prior / departure.places.length, departure]] : [];
    });
}

/** A name that is passed on may be thought to be given up, and `del` to take its aliases along. */
function vanishings(point: Point, { given }: Mismatch): Found[] {
  const { places, before, changed, statement, stop } = point;
  const isDeletion = /^del\b/.test(statement.text);
  if (stop.calls || !(isDeletion || given?.startsWith("NameError"))) return [];
  const moved = isDeletion ? released(point) : new Set(changed.map(({ object }) => object.id));
  return [...places.values()]
    .filter(({ parent, key }) => !parent && before.places.has(key))
    .filter((place) => !changed.includes(place) && moved.has(place.object.id))
    .map((place) => [`vanish ${place.key}`, PRIORS.vanishes, { kind: "vanish", place }]);
}

/** What a loop has assigned may be thought to end with it. */
function endsOfLoop(points: Point[], index: number): Found[] {
  const { stop, statement, places, nextLine } = points[index] as Point;
  const first = points.find(
    (each) => each.stop.line === stop.line && each.stop.frame === stop.frame,
  );
  const isOver = stop.visit > 1 && nextLine !== first?.nextLine;
  if (!first || !isOver || !/^(for|while)\b/.test(statement.text)) return [];
  return [...places.values()].flatMap((place): Found[] => {
    const was = first.before.places.get(place.key)?.value;
    const isRebound = !place.parent && was !== place.value && isBoundAt(first, place);
    if (!isRebound || !place.hasPlainValue) return [];
    const departure: Departure = { kind: "also", places: [place], guess: was ?? ANSWERS.unbound };
    return [[`end ${place.key}`, PRIORS.endOfLoop, departure]];
  });
}

const isOfReceiver = ({ stop }: Point, { newer }: Pair): boolean =>
  !!stop.calls && newer.name === "self" && !newer.parent;

function priorOfSharing(point: Point, pairs: Pair[]): number {
  if (pairs.every((pair) => isOfReceiver(point, pair))) return PRIORS.receiver;
  const isCopy = pairs.some(({ older }) => isUsed(point, older));
  const prior = pairs[0]?.isOne ? PRIORS.shared : isCopy ? PRIORS.copied : PRIORS.lookAlike;
  return pairs.some(({ newer }) => point.written.has(newer)) ? prior : prior * PRIORS.newPath;
}

function wrongSharing(point: Point): Found[] {
  const groups = new Map<string, Pair[]>();
  for (const pair of point.pairs) {
    const name = `${pair.isOne ? "shared" : "copied"} ${pair.newer.root}`;
    // Someone may know that the copy is new, and be wrong only about what it holds.
    const isInside = point.pairs.some(
      ({ newer, isOne }) => newer === pair.newer.parent && isOne === pair.isOne,
    );
    for (const each of isInside ? [name, `${name} inside`] : [name])
      groups.set(each, [...(groups.get(each) ?? []), pair]);
  }
  return [...groups].map(([name, pairs]) => [
    name,
    priorOfSharing(point, pairs),
    { kind: "sharing", pairs },
  ]);
}

/** Mistakes that people make at every line of one form, named by that form. */
export function habitsAt(point: Point): Found[] {
  const { stop, pairs, written, changed, statement } = point;
  const formOf = ({ name, parent }: Place) =>
    stop.calls ? "argument" : name === RESULT ? "result" : parent ? "slot" : "name";
  const shared = pairs.filter(
    (pair) => pair.isOne && written.has(pair.newer) && !isOfReceiver(point, pair),
  );
  const found = [...new Set(shared.map(({ newer }) => formOf(newer)))].map((form): Found => [
    form,
    PRIORS.habitOfCopying,
    { kind: "sharing", pairs: shared.filter(({ newer }) => formOf(newer) === form) },
  ]);
  const isMutatingCall = eventsAt(stop, "mutated").length > 0 && /^[^=]*\)$/.test(statement.text);
  if (isMutatingCall)
    found.push(["method", PRIORS.habitOfMethods, { kind: "value", places: changed }]);
  return found;
}

function wrongCourse({ points, end, mismatch }: Route, index: number): Found[] {
  const { stop, statement, changed, hidden } = points[index] as Point;
  const raises = (at: number) => points[at] && raisesAt(points[at].stop);
  const found: Found[] = hidden.map((place) => [
    `leak ${place.key}`,
    PRIORS.leak,
    { kind: "leak", place },
  ]);
  if (statement.words.size > 0) found.push(["unknown", PRIORS.unknown, { kind: "unknown" }]);
  if (loopsOverChange(points, index)) {
    const departure: Departure =
      changed.length > 0 ? { kind: "value", places: changed } : { kind: "course" };
    found.push([`loop ${departure.kind}`, PRIORS.late, departure]);
  }
  if (statement.branches && !stop.calls) found.push(["course", PRIORS.course, { kind: "course" }]);
  if (raises(index) && !raises(index - 1))
    found.push(["exception", PRIORS.raisedByPython, { kind: "exception" }]);
  else if (mismatch.raises && !stop.calls) {
    const prior = statement.words.size > 0 ? PRIORS.raisedByLearner : PRIORS.literal;
    found.push(["exception", prior, { kind: "exception" }]);
  }
  if (index === end) {
    const prior = statement.computes ? PRIORS.computedOutput : PRIORS.plainOutput;
    found.push(["output", prior, { kind: "output" }]);
  }
  return found;
}

/** `sources` has, for each place, the names that its value was made from. */
export function departuresAt(
  route: Route,
  index: number,
  sources: ReadonlyMap<string, string[]>,
): Found[] {
  const point = route.points[index] as Point;
  return [
    ...wrongValues(point),
    ...extraChanges(point, sources),
    ...vanishings(point, route.mismatch),
    ...endsOfLoop(route.points, index),
    ...wrongSharing(point),
    ...wrongCourse(route, index),
  ];
}
