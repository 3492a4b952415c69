import { MISCONCEPTION_IDS, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { initialBeliefs, observe, type Beliefs, type Standing, stateOf } from "../progress/beliefs";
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
  learners: (Timeline & { beliefs: Beliefs })[];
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
type Moves = { id: MisconceptionId; moves: Tally[] }[];

/** By the rule of the learner's own progress page. */
function replay({ moments }: Timeline, times: number[], series: Moves): Beliefs {
  const beliefs = initialBeliefs();
  const watched = series.map(({ id, moves }) => ({
    state: stateOf(beliefs, id),
    was: stateOf(beliefs, id).standing,
    moves,
  }));
  let next = 0;
  for (const [step, time] of times.entries()) {
    for (let it = moments[next]; it && it.time <= time; it = moments[++next]) {
      observe(beliefs, it.evidence);
    }
    for (const belief of watched) {
      const { standing } = belief.state;
      const move = standing !== belief.was && belief.moves[step];
      if (!move) continue;
      move[belief.was] -= 1;
      move[standing] += 1;
      belief.was = standing;
    }
  }
  return beliefs;
}

function moved(tally: Tally, move: Tally): Tally {
  const after = { ...tally };
  for (const standing of Object.keys(move) as Standing[]) after[standing] += move[standing];
  return after;
}

export function standingsOf(timelines: readonly Timeline[]): ClassStandings {
  const times = sampleTimes(timelines);
  const series = MISCONCEPTION_IDS.map((id) => ({ id, moves: times.map(emptyTally) }));
  const learners = timelines.map((timeline) => ({
    ...timeline,
    beliefs: replay(timeline, times, series),
  }));
  const trends = series
    .map(({ id, moves }) => {
      let now = { ...emptyTally(), untested: timelines.length };
      const tallies = moves.map((move) => (now = moved(now, move)));
      return { id, now, tallies };
    })
    .sort((a, b) => urgency(b.now) - urgency(a.now) || everShown(b.now) - everShown(a.now));
  return { learners, times: times.map((time) => new Date(time)), trends };
}
