import { MISCONCEPTION_IDS, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Standing } from "../progress/beliefs";
import type { Timeline } from "./timelines";

/** How many learners stand where. */
export type Tally = Record<Standing, number>;

export interface BeliefTrend {
  id: MisconceptionId;
  now: Tally;
  /** One for each of the class's `times`. The last is `now`. */
  tallies: Tally[];
}

export interface ClassStandings {
  learners: readonly Timeline[];
  /** Evenly spaced, from just before the first answer to the latest. */
  times: Date[];
  /** The most pressing first. */
  trends: BeliefTrend[];
}

const INTERVALS = 14;

function emptyTally(): Tally {
  return { held: 0, suspected: 0, fading: 0, gone: 0, clear: 0, untested: 0 };
}

/** A learner in doubt counts half. */
export function urgency({ held, suspected }: Tally): number {
  return held + suspected / 2;
}

export function everShown({ held, suspected, fading, gone }: Tally): number {
  return held + suspected + fading + gone;
}

function sampleTimes(timelines: readonly Timeline[]): number[] {
  let [start, end] = [Infinity, -Infinity];
  for (const { moments } of timelines) {
    start = Math.min(start, (moments[0]?.time ?? Infinity) - 1);
    end = Math.max(end, moments.at(-1)?.time ?? -Infinity);
  }
  if (start > end) return [];
  return Array.from({ length: INTERVALS + 1 }, (_, step) =>
    Math.floor(start + ((end - start) * step) / INTERVALS),
  );
}

/** For each misconception and each time, how many came to a standing since the last, less those who left it. */
function movesBy(timelines: readonly Timeline[], times: number[]): Map<MisconceptionId, Tally[]> {
  const series = new Map(MISCONCEPTION_IDS.map((id) => [id, times.map(emptyTally)]));
  for (const { moves } of timelines) {
    let step = 0;
    for (const { time, id, from, to } of moves) {
      while (time > (times[step] ?? Infinity)) step++;
      const move = series.get(id)?.[step];
      if (!move) continue;
      move[from] -= 1;
      move[to] += 1;
    }
  }
  return series;
}

function moved(tally: Tally, move: Tally): Tally {
  const after = { ...tally };
  for (const standing of Object.keys(move) as Standing[]) after[standing] += move[standing];
  return after;
}

export function standingsOf(timelines: readonly Timeline[]): ClassStandings {
  const times = sampleTimes(timelines);
  const trends = [...movesBy(timelines, times)]
    .map(([id, moves]) => {
      let now = { ...emptyTally(), untested: timelines.length };
      const tallies = moves.map((move) => (now = moved(now, move)));
      return { id, now, tallies };
    })
    .sort((a, b) => urgency(b.now) - urgency(a.now) || everShown(b.now) - everShown(a.now));
  return { learners: timelines, times: times.map((time) => new Date(time)), trends };
}
