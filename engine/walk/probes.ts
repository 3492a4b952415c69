import { code } from "../trace/phrases";
import { type Candidate, isRival, type Rival, type Mistake } from "./candidates";
import { holdsIterator, ITERATOR_VALUES, type Place, RESULT } from "./places";
import { shownAs, squeezed } from "./printed-values";
import type { Point, Route } from "./route";
import {
  answerIn,
  ANSWERS,
  existence,
  goesTo,
  newPairs,
  nextAfter,
  type Pair,
  type Topic,
} from "./scenes";

/** A question that could be asked about Python's run. */
export interface Probe {
  index: number;
  point: Point;
  topic: Topic;
  python: string;
  /** Python's answer is among them, in no telling place. */
  options: string[];
  /** For each candidate, the chance of each option. */
  chances: number[][];
}

const MOST_VALUES = 4;
const MOST_PROBES = 150;
/** People mistap, and a rough account can be wrong about one question. */
const NOISE = { rival: 0.03, beforeMistake: 0.015, afterMistake: 0.2, inKind: 0.45 };
const PLAIN_VALUES = new Map([
  ["bool", ["True", "False"]],
  ["float", ["0.0", "1.0"]],
  ["str", ["''"]],
  ["list", ["[]"]],
  ["tuple", ["()"]],
  ["dict", ["{}"]],
  ["set", ["set()"]],
]);
const BY_TEXT = new Intl.Collator("en", { numeric: true });

/** Typed text with Python's own spacing, so that it does not stand beside the same value spelt otherwise. */
const canonical = (text: string): string =>
  /['"]/.test(text) ? text.trim() : text.trim().replace(/\s*([,:])\s*(?![\s)])/g, "$1 ");

function topicsOf(places: Iterable<Place>, pairs: Pair[]): Topic[] {
  const values = [...places].filter(({ hasPlainValue, phrase }) => hasPlainValue && phrase);
  const askable = pairs.filter(({ newer, older }) => newer.phrase && older.phrase);
  return [
    ...values.map((place): Topic => ({ kind: "value", key: place.key, place })),
    ...askable.map((pair): Topic => ({ kind: "same", key: pair.key, pair })),
  ];
}

/** Those of Python's run, and those that only a belief's run has. */
function topicsAt({ points }: Route, index: number, rivals: Rival[]): Topic[] {
  const point = points[index] as Point;
  const { stop, places, pairs, statement } = point;
  const imagined = rivals.flatMap(({ scenes }) => {
    const [before, now] = [scenes.at(points[index - 1]?.stop.key ?? ""), scenes.at(stop.key)];
    return now
      ? topicsOf(now.places.values(), newPairs(before?.places ?? new Map(), now.places))
      : [];
  });
  // A function that just ends returns None, which is nothing to ask about.
  const returns = /\b(return|yield)\b/.test(statement.text) || stop.within.startsWith("<");
  const all = [
    ...imagined,
    ...topicsOf(places.values(), pairs),
    ...topicsOf(point.hidden, []),
  ].filter(({ key }) => returns || !key.includes(RESULT));
  for (const place of places.values()) {
    if (
      !place.parent &&
      place.phrase &&
      point.before.places.has(place.key) &&
      place.name !== RESULT
    )
      all.push({ kind: "exists", key: existence(place), place });
  }
  if (!stop.calls) all.push({ kind: "raises", key: "raises" });
  if (!stop.calls && statement.branches) all.push({ kind: "next", key: "next" });
  return [...new Map(all.map((topic) => [topic.key, topic])).values()];
}

/** Whether the candidate would answer in a new way here. If none would, an earlier question is as good. */
function turnsAt({ points }: Route, index: number, topic: Topic, candidate: Candidate): boolean {
  if (!isRival(candidate)) {
    const doubt = candidate.doubts[index]?.get(topic.key);
    return !!doubt && doubt.chance > 0.3 && doubt !== candidate.doubts[index - 1]?.get(topic.key);
  }
  const [now, before] = [points[index], points[index - 1]].map((point) =>
    point ? [answerIn(candidate.scenes.at(point.stop.key), topic), answerIn(point, topic)] : [],
  );
  const isLasting = topic.kind === "value" || topic.kind === "exists";
  const isNew = !isLasting || now?.join() !== before?.join();
  return now?.[0] !== now?.[1] && now?.[0] !== ANSWERS.never && isNew;
}

/** Wrong values that someone might have for a place: their own answer's, earlier ones, a neighbour's. */
function otherValues({ points, mismatch }: Route, index: number, place: Place): string[] {
  if (holdsIterator(place)) return Object.values(ITERATOR_VALUES);
  const { given, expected, raises } = mismatch;
  const isAnswered =
    given && !raises && given.length < 80 && squeezed(expected ?? "") === squeezed(shownAs(place));
  const isBare = place.object.type === "str" && !/^['"]/.test(given ?? "");
  const earlier = points
    .slice(0, index + 1)
    .reverse()
    .flatMap(({ places }) => places.get(place.key) ?? []);
  const alike = points
    .slice(index, index + 3)
    .flatMap(({ places }) => [...places.values()])
    .filter(({ object, hasPlainValue }) => hasPlainValue && object.type === place.object.type);
  const known = [...earlier, ...alike].map(({ value }) => value);
  if (!isAnswered) return known;
  const typed = code(isBare ? `'${given}'` : canonical(given));
  return [known.find((each) => squeezed(each) === squeezed(typed)) ?? typed, ...known];
}

/** For a place that the run suggests no wrong value for. */
function plainValues(place: Place): string[] {
  const { type } = place.object;
  const text = shownAs(place);
  const next = type === "int" && /^-?\d+$/.test(text) ? [`${BigInt(text) + 1n}`] : [];
  return [...next, ...(PLAIN_VALUES.get(type) ?? []), "None", "0"].map(code);
}

/** For a branch that the run takes only one way. */
function laterLines({ points }: Route, index: number): string[] {
  const { frame, line } = (points[index] as Point).stop;
  const later = points.slice(index).filter(({ stop }) => stop.frame === frame && stop.line > line);
  return [...later.map(({ stop }) => stop.line), null].map(goesTo);
}

function optionsFor(route: Route, index: number, topic: Topic, candidates: Candidate[]): string[] {
  const point = route.points[index] as Point;
  const replies = candidates.map((each) =>
    isRival(each)
      ? answerIn(each.scenes.at(point.stop.key), topic)
      : each.doubts[index]?.get(topic.key)?.guess,
  );
  const mayBeLost =
    replies.includes(ANSWERS.never) ||
    candidates.reduce(
      (all, each) => all + (isRival(each) ? 0 : each.weight * (each.lost[index] ?? 0)),
      0,
    ) > 0.05;
  const rest = mayBeLost ? [ANSWERS.never] : [];
  if (topic.kind === "same") return [ANSWERS.one, ANSWERS.two, ...rest];
  if (topic.kind === "exists") return [ANSWERS.exists, ANSWERS.gone, ...rest];
  if (topic.kind === "raises") return [ANSWERS.runs, ANSWERS.raises, ...rest];

  const guesses = replies.flatMap((each) =>
    each && each !== ANSWERS.never && each !== ANSWERS.other ? each : [],
  );
  const ofRivals = guesses.slice(0, candidates.filter(isRival).length);
  const { line, within } = point.stop;
  const others =
    topic.kind === "value"
      ? otherValues(route, index, topic.place)
      : [
          ...route.points
            .filter(({ stop }) => stop.line === line && stop.within === within && !stop.calls)
            .map(nextAfter),
          goesTo(line + 1),
        ];
  const distinct = new Set<string>();
  for (const text of [
    answerIn(point, topic),
    ...ofRivals,
    ...others.slice(0, 1),
    ...guesses,
    ...others,
  ]) {
    const hasRoom = distinct.size < MOST_VALUES || ofRivals.includes(text);
    // "Line 4" beside "Line 4, back in the caller" would be as true.
    const isRepeat = topic.kind === "next" && [...distinct].some((it) => it.startsWith(`${text},`));
    if (hasRoom && !isRepeat) distinct.add(text);
  }
  distinct.delete(ANSWERS.other);
  // An option that stands alone is plainly Python's.
  for (const text of topic.kind === "value" ? plainValues(topic.place) : laterLines(route, index))
    if (distinct.size < 2) distinct.add(text);
  return [...[...distinct].sort(BY_TEXT.compare), ...rest, ANSWERS.other];
}

/** The option that someone takes whose answer this is. */
export function optionFor(
  { options, python }: Pick<Probe, "options" | "python">,
  answer: string,
): number {
  if (options.includes(answer)) return options.indexOf(answer);
  return options.includes(ANSWERS.other)
    ? options.indexOf(ANSWERS.other)
    : options.findIndex((option) => option !== python);
}

type Asked = Omit<Probe, "chances">;

function chancesOfMistake({ index, topic, options, python }: Asked, mistake: Mistake): number[] {
  const { chance = 0, guess } = mistake.doubts[index]?.get(topic.key) ?? {};
  const { kind } = mistake.departure;
  // Someone who has one thing copied, or shared, is likely to have the next one so too.
  const isAlike =
    mistake.departure.kind === "sharing" &&
    topic.kind === "same" &&
    topic.pair.isOne === mistake.departure.pairs[0]?.isOne;
  const afterwards = kind === "unknown" || isAlike ? NOISE.inKind : NOISE.afterMistake;
  const noise = index < mistake.start ? NOISE.beforeMistake : afterwards;
  const lost = mistake.lost[index] ?? 0;
  const differs = Math.max(chance, noise);
  const shares = options.map((option): number => {
    if (option === python) return 0;
    if (option === ANSWERS.never) return 0.1;
    return option === guess ? 5 : option === ANSWERS.other ? 2 : 1;
  });
  const total = shares.reduce((all, share) => all + share, 0);
  const whenLost = lost > 0 ? optionFor({ options, python }, ANSWERS.never) : -1;
  return options.map((option, at) => {
    const there = option === python ? 1 - differs : (differs * (shares[at] ?? 0)) / total;
    return (1 - lost) * there + (at === whenLost ? lost : 0);
  });
}

export function optionOfRival(probe: Asked, { scenes }: Rival): number {
  return optionFor(probe, answerIn(scenes.at(probe.point.stop.key), probe.topic));
}

function chancesOfRival(probe: Asked, rival: Rival): number[] {
  const taken = optionOfRival(probe, rival);
  const mistap = NOISE.rival / (probe.options.length - 1);
  return probe.options.map((_, at) => (at === taken ? 1 - NOISE.rival : mistap));
}

export function probesFor(route: Route, candidates: Candidate[]): Probe[] {
  const rivals = candidates.filter(isRival);
  const useful = route.points.flatMap((point, index) =>
    topicsAt(route, index, rivals).flatMap((topic) => {
      const turning = candidates.filter((each) => turnsAt(route, index, topic, each));
      const weight = turning.reduce((all, each) => all + each.weight, 0);
      return turning.length > 0 && answerIn(point, topic) !== ANSWERS.other
        ? { index, point, topic, weight }
        : [];
    }),
  );
  return useful
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_PROBES)
    .map(({ index, point, topic }) => {
      const options = optionsFor(route, index, topic, candidates);
      const asked = { index, point, topic, options, python: answerIn(point, topic) };
      const chances = candidates.map((each) =>
        isRival(each) ? chancesOfRival(asked, each) : chancesOfMistake(asked, each),
      );
      return { ...asked, chances };
    });
}
