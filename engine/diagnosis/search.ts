import { doubtOf, type Reading } from "./trials";
import type { Extent } from "./types";

/** One reading of one belief, held over some extent. */
export interface Candidate {
  reading: Reading;
  extent: Extent;
}

/** A candidate that has been run alone. */
export interface Tried extends Candidate {
  /** Its run's key, or null if it gave no result. */
  result: string | null;
  /** The sites where it took effect. */
  fired: number[];
  raised: boolean;
}

/** Takes one from each list in turn, so that a budget is shared among them. */
function inTurns<T>(lists: T[][]): T[] {
  return lists
    .flatMap((list) => list.map((item, turn) => ({ item, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}

/** Readings of one belief that do the same to this program need only be followed up once. */
function distinct(tried: Tried[], linesMatter: (each: Tried) => boolean): Tried[] {
  const seen = new Set<string>();
  return tried.filter((each) => {
    const { reading, result, fired } = each;
    const lines = fired.map((site) => reading.sites[site]?.line);
    const key = JSON.stringify([reading.id, result, linesMatter(each) && lines]);
    return fired.length > 0 && !seen.has(key) && seen.add(key);
  });
}

/** A run that was cut short says nothing about the sites that it did not reach. */
function liveSites({ reading, result, fired, raised }: Tried, actual: string): number[] {
  const isCutShort = result === null || (raised && result !== actual);
  const sites = isCutShort ? [...reading.sites.keys()] : fired;
  return sites.toSorted((a, b) => doubtOf(reading, a) - doubtOf(reading, b) || a - b);
}

/** A belief where it is plain, at each place, on each line that has several, and around each line. */
function partsOf(tried: Tried, actual: string): Candidate[] {
  const { reading } = tried;
  const sites = liveSites(tried, actual);
  if (sites.length < 2) return [];
  const lines = sites.map((site) => reading.sites[site]?.line ?? 0).sort((a, b) => a - b);
  const starts = [...new Set(lines)];
  const crowded = starts.filter((line) => lines.indexOf(line) < lines.lastIndexOf(line));
  const doubts = sites.map((site) => doubtOf(reading, site));
  const extents = inTurns<Extent>([
    doubts[0] === doubts.at(-1) ? [] : [{ kind: "plain" }],
    sites.map((site) => ({ kind: "at", site })),
    starts.length > 1 ? crowded.map((line) => ({ kind: "on", line })) : [],
    starts.slice(1, -1).map((line) => ({ kind: "from", line })),
  ]);
  extents.push(...starts.slice(2).map((line): Extent => ({ kind: "before", line })));
  return extents.map((extent) => ({ reading, extent }));
}

/** Readings that agree when held everywhere may still differ in part, so they follow the rest. */
export function partialCandidates(everywhere: Tried[], actual: string): Candidate[] {
  const first = distinct(everywhere, () => true);
  const rest = everywhere.filter((each) => !first.includes(each) && each.result !== actual);
  return [first, rest].flatMap((tried) => inTurns(tried.map((each) => partsOf(each, actual))));
}

/** Two kinds of tie may carry a change from end to end, though neither does anything alone. */
function chains(everywhere: Tried[]): Candidate[][] {
  const ties = everywhere.filter(
    (each) =>
      each.reading.ties && each === everywhere.find((it) => it.reading.id === each.reading.id),
  );
  return ties
    .flatMap((first, index) => ties.slice(index + 1).map((second) => [first, second]))
    .filter((pair) => pair.some(({ fired }) => fired.length === 0));
}

/**
 * Two different beliefs, the likeliest pairs first. A belief that shows nothing alone may still
 * matter beside another, so it comes later but is not left out.
 */
export function pairCandidates(
  everywhere: Tried[],
  partial: Tried[],
  actual: string,
): Candidate[][] {
  const members = distinct([...everywhere, ...partial], ({ result }) => result === actual).filter(
    ({ result }) => result !== null,
  );
  const weighed = members.map((member, index) => {
    const isFirst = members.findIndex(({ reading }) => reading.id === member.reading.id) === index;
    const isPartial = member.extent.kind !== "everywhere";
    const doubts = [!isFirst, isPartial, member.result === actual, member.raised];
    const isStrained = member.fired.every((site) => doubtOf(member.reading, site) > 0);
    doubts.push(member.reading.rare, isStrained);
    return { member, doubt: doubts.filter(Boolean).length };
  });
  const pairs = weighed
    .flatMap((first, index) => weighed.slice(index + 1).map((second) => [first, second] as const))
    .filter(([first, second]) => first.member.reading.id !== second.member.reading.id)
    .sort(([a, b], [c, d]) => a.doubt + b.doubt - c.doubt - d.doubt)
    .map((pair) => pair.map(({ member }) => member));
  return inTurns([pairs, chains(everywhere)]);
}
