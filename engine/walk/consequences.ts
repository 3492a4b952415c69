import type { Departure } from "./departures";
import { type Place, RESULT } from "./places";
import { around, shownAs, timesShown } from "./printed-values";
import type { Point, Route } from "./route";
import { ANSWERS, existence, raisesAt } from "./scenes";
import { type Split, splitOf } from "./splits";
import type { Suspect } from "./suspects";

/** The chance that an answer differs from Python's, and what it would then most likely be. */
export interface Doubt {
  chance: number;
  guess?: string;
}

/** What follows from going wrong in one way, by following what each later line uses and changes. */
export interface Consequences {
  /** For each point, by the key of a topic. */
  doubts: ReadonlyMap<string, Doubt>[];
  /** For each point, the chance that the learner's run never gets there. */
  lost: number[];
  /** How well it accounts for which parts of the answer are right and which are wrong. */
  fit: number;
}

/** The chance that a learner who goes wrong at a point answers wrongly about that point. */
const AT_ONCE = 0.92;
/** What a way gains if the answer has the very value that it leads to. */
const GUESSED = 3;
/** The chance that a wrong value spoils what is bound to it, made from it, or mutated with it. */
const SPREAD = { bound: 0.97, made: 0.85, mutated: 0.7, aside: 0.2, course: 0.5 };
/** What a way keeps of its weight if it leads to no wrong answer: a belief often shows first where it is idle. */
const LEAST_FIT: Record<Departure["kind"], number> = {
  value: 0.03,
  also: 0.03,
  course: 0.03,
  exception: 0.02,
  output: 0,
  leak: 0.1,
  sharing: 0.1,
  vanish: 0.2,
  unknown: 0.5,
};

type Doubts = Map<string, Doubt>;

function inflow(doubts: ReadonlyMap<string, Doubt>, reads: Iterable<[Place, number]>): number {
  let most = 0;
  for (const [{ key }, weight] of reads)
    most = Math.max(most, weight * (doubts.get(key)?.chance ?? 0));
  return most;
}

function carriedOver(point: Point, earlier: Doubts, used: number, astray: number): Doubts {
  const { places, changed, before, reads } = point;
  const doubts: Doubts = new Map([...earlier].filter(([key]) => places.has(key)));
  for (const place of changed) {
    const was = before.places.get(place.key);
    const origins = [...reads].filter(([read]) => read.object.id === place.object.id);
    const isMutated = was?.object.id === place.object.id && place.name !== RESULT;
    const chance = isMutated
      ? Math.max(earlier.get(place.key)?.chance ?? 0, SPREAD.mutated * used)
      : origins.length > 0
        ? Math.max(SPREAD.bound * inflow(earlier, origins), SPREAD.aside * used)
        : SPREAD.made * used;
    const guess = isMutated ? undefined : earlier.get(origins[0]?.[0].key ?? "")?.guess;
    if (chance + astray > 0.05) doubts.set(place.key, { chance: Math.max(chance, astray), guess });
    else doubts.delete(place.key);
  }
  return doubts;
}

/** Whoever misses a change still has the value from before, or from before an earlier miss. */
function spoil(
  doubts: Doubts,
  earlier: Doubts,
  { before }: Point,
  places: Place[],
  guess?: string,
): void {
  for (const { key, value, hasPlainValue } of places) {
    const was = earlier.get(key)?.guess ?? before.places.get(key)?.value;
    // A pair that is asked about, or a value that is told whole, covers the other places.
    const chance = hasPlainValue ? AT_ONCE : AT_ONCE / 2;
    doubts.set(key, { chance, guess: guess ?? (was === value ? undefined : was) });
  }
}

/** The values that the wrong line of the answer shows, and whether the learner has each of them. */
function fitOfValues({ shown, mismatch }: Route, doubts: ReadonlyMap<string, Doubt>): number {
  const { given, expected, raises } = mismatch;
  if (given === null || expected === null || raises || given.replace(/\s/g, "") === "") return 1;
  let fit = 1;
  for (const [place, weight] of shown) {
    if (weight < 1 || !place.hasPlainValue) continue;
    const [due = 0, had = 0] = timesShown(shownAs(place), expected, given);
    const { chance = 0, guess } = doubts.get(place.key) ?? {};
    if (due === 0) continue;
    const isGuessed = guess && around(given, shownAs({ ...place, value: guess })).length > 0;
    fit *= had >= due ? 1 - 0.6 * chance : (0.3 + 0.7 * chance) * (isGuessed ? GUESSED : 1);
  }
  return fit;
}

export function consequencesOf(route: Route, { start, departures }: Suspect): Consequences {
  const { points, end, shown, mismatch } = route;
  const found: Consequences = { doubts: [], lost: [], fit: 1 };
  const splits: Split[] = [];
  /** By depth: wrong results of calls that an unfinished line has made. */
  const results = new Map<number, number>();
  let doubts: Doubts = new Map();
  let [astray, lost, explained] = [0, 0, 0];
  for (const [index, point] of points.entries()) {
    found.lost.push(lost);
    if (index < start) {
      found.doubts.push(doubts);
      continue;
    }
    const { stop, statement, reads, before, printsAsExpected } = point;
    const earlier = doubts;
    const depth = before.state.frames.length;
    const tells = (places: Iterable<Place>) => splits.some((split) => split.isSeenIn([...places]));
    const used = Math.max(
      inflow(earlier, reads),
      results.get(depth) ?? 0,
      statement.identifies && tells(reads.keys()) ? AT_ONCE : 0,
    );
    const returned = [...reads].filter(([{ name }]) => name === RESULT);
    if (stop.calls)
      results.set(depth, Math.max(results.get(depth) ?? 0, inflow(earlier, returned)));
    else results.delete(depth);

    doubts = carriedOver(point, earlier, used, astray);
    for (const split of splits) spoil(doubts, earlier, point, split.spoils(point));
    for (const pair of point.pairs) {
      const isSplit = splits.some((split) => split.concerns(point, pair));
      const chance = isSplit ? AT_ONCE : SPREAD.aside * used;
      if (chance > 0) doubts.set(pair.key, { chance });
    }
    const raises = raisesAt(stop);
    const mayRaise = mismatch.raises && !stop.calls && printsAsExpected !== true;
    if (used > 0 && (raises || mayRaise))
      doubts.set("raises", { chance: used * (raises ? 0.9 : 0.6) });
    if (used > 0 && statement.branches && !stop.calls) doubts.set("next", { chance: used * 0.4 });

    const departure = departures.get(index);
    if (departure?.kind === "value") spoil(doubts, earlier, point, departure.places);
    if (departure?.kind === "also")
      spoil(doubts, earlier, point, departure.places, departure.guess);
    if (departure?.kind === "vanish") {
      const { key } = departure.place;
      doubts.set(existence(departure.place), { chance: AT_ONCE });
      doubts.set(key, { chance: AT_ONCE, guess: ANSWERS.unbound });
    }
    if (departure?.kind === "leak") {
      doubts.set(departure.place.key, { chance: AT_ONCE, guess: departure.place.value });
      explained = AT_ONCE;
    }
    if (index === end && raises && departures.get(start)?.kind === "leak")
      doubts.set("raises", { chance: AT_ONCE });
    if (departure?.kind === "course") doubts.set("next", { chance: AT_ONCE });
    if (departure?.kind === "exception")
      doubts.set("raises", { chance: AT_ONCE, guess: raises ? ANSWERS.runs : ANSWERS.raises });
    if (departure?.kind === "sharing") {
      for (const { key } of departure.pairs) doubts.set(key, { chance: AT_ONCE });
      if (index === start || splits.length < 8)
        splits.push(...departure.pairs.slice(0, 4).map(splitOf));
    }
    found.doubts.push(doubts);

    const [turns, stops] = [doubts.get("next")?.chance ?? 0, doubts.get("raises")?.chance ?? 0];
    const isOwn = departure?.kind === "output" || (departure?.kind === "value" && index === end);
    let wrong = Math.max(used, astray, stops, isOwn ? AT_ONCE : 0);
    if (index === end && mismatch.at.kind === "look") {
      const isOwnLine = departure?.kind === "output" ? 0.3 : 0;
      wrong = Math.max(inflow(doubts, shown), tells(shown.keys()) ? AT_ONCE : 0, lost, isOwnLine);
    }
    if (index === end) {
      const values = fitOfValues(route, mismatch.at.kind === "look" ? doubts : earlier);
      found.fit *=
        LEAST_FIT[departures.get(start)?.kind ?? "unknown"] + Math.max(wrong, explained) * values;
    } else if (printsAsExpected === true) found.fit *= (1 - 0.85 * wrong) * (1 - 0.9 * explained);
    else if (printsAsExpected === false) found.fit *= 0.4 + 0.6 * wrong;

    if (!raises && index < end) explained = Math.max(explained, stops);
    astray = Math.max(astray, SPREAD.course * turns, raises ? stops : 0);
    lost = Math.max(lost, 0.3 * turns, raises ? 0.5 * stops : stops);
  }
  return found;
}
