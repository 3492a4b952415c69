import { type Departure, departuresAt, type Found, habitsAt } from "./departures";
import type { Route } from "./route";

/** One mistake, made at some point and at each later chance. */
export interface Suspect {
  /** The index of the point where it first happens. */
  start: number;
  /** By the index of the point. */
  departures: ReadonlyMap<number, Departure>;
  prior: number;
}

/** For going wrong first at a line's first chance, at its second, and so on. */
const BY_CHANCE = [1, 0.25, 0.1, 0.05];

interface Chance {
  index: number;
  line: number;
  prior: number;
  departure: Departure;
}

/** Every way to go wrong up to the point where the answer does. */
export function suspectsOn(route: Route): Suspect[] {
  const sources = new Map<string, string[]>();
  const [ofLines, ofHabits] = [new Map<string, Chance[]>(), new Map<string, Chance[]>()];
  for (const [index, point] of route.points.entries()) {
    // What has changed over a gap is not this line's doing.
    if (point.followsGap && index !== route.end) continue;
    const { line, calls } = point.stop;
    const note = (chances: Map<string, Chance[]>, prefix: string, found: Found[]) => {
      for (const [name, prior, departure] of found)
        chances.set(prefix + name, [
          ...(chances.get(prefix + name) ?? []),
          { index, line, prior, departure },
        ]);
    };
    note(ofLines, `${line} ${calls} `, departuresAt(route, index, sources));
    note(ofHabits, "", habitsAt(point));
    const roots = [...point.reads.keys()].map(({ root }) => root);
    for (const { key } of point.changed) sources.set(key, roots);
  }

  const suspectOf = (chances: Chance[], share: number): Suspect | [] => {
    const [first] = chances;
    if (!first || first.index > route.end) return [];
    const departures = new Map(chances.map(({ index, departure }) => [index, departure]));
    return { start: first.index, departures, prior: first.prior * share };
  };
  // A habit that has only one line to show on is already a mistake of that line.
  const habits = [...ofHabits.values()].filter((all) =>
    all.some(({ line }) => line !== all[0]?.line),
  );
  return [
    ...[...ofLines.values()].flatMap((all) =>
      BY_CHANCE.flatMap((share, turn) => suspectOf(all.slice(turn), share)),
    ),
    ...habits.flatMap((all) => suspectOf(all, 1)),
  ];
}
