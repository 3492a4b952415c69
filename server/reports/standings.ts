import { MISCONCEPTION_IDS, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { initialBeliefs, observe, type Beliefs, type Standing } from "../progress/beliefs";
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

/** Replays each learner's work by the rule of their own progress page. */
export function standingsOf(timelines: readonly Timeline[]): ClassStandings {
  const times = sampleTimes(timelines);
  const series = MISCONCEPTION_IDS.map((id) => ({ id, tallies: times.map(emptyTally) }));
  const learners = timelines.map((timeline) => {
    const beliefs = initialBeliefs();
    const counted = series.map(({ id, tallies }) => ({ state: beliefs[id], tallies }));
    let next = 0;
    times.forEach((time, step) => {
      for (let it = timeline.moments[next]; it && it.time <= time; it = timeline.moments[++next]) {
        observe(beliefs, it.evidence);
      }
      for (const { state, tallies } of counted) {
        const tally = tallies[step];
        if (tally) tally[state.standing] += 1;
      }
    });
    return { ...timeline, beliefs };
  });
  const nobodyTested = { ...emptyTally(), untested: timelines.length };
  const trends = series
    .map((trend) => ({ ...trend, now: trend.tallies.at(-1) ?? nobodyTested }))
    .sort((a, b) => urgency(b.now) - urgency(a.now) || everShown(b.now) - everShown(a.now));
  return { learners, times: times.map((time) => new Date(time)), trends };
}
