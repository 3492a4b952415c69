import { firstParting } from "../diagnosis/parting";
import { type Consequences, consequencesOf } from "./consequences";
import type { Departure } from "./departures";
import type { Point, Route } from "./route";
import { type Scenes, scenesOf } from "./scenes";
import { suspectsOn } from "./suspects";
import type { Material } from "./types";

interface Common {
  /** Where it parts from Python. */
  line: number;
  step: number;
  /** What there is to find out, numbered from 0. Candidates share one if the walk need not tell them apart: mistakes on the same line. */
  cause: number;
  /** Before any question. They add up to 1. */
  weight: number;
}

/** A belief that gives the answer. Its run says exactly what its holder would reply. */
export interface Rival extends Common {
  rival: number;
  scenes: Scenes;
}

/** A mistake that is no known belief. It says only roughly what the learner would reply. */
export interface Mistake extends Common, Consequences {
  start: number;
  departure: Departure;
}

/** One account of what the learner pictured. */
export type Candidate = Rival | Mistake;

export const isRival = (candidate: Candidate): candidate is Rival => "rival" in candidate;

/** Of the weight, when any belief gives the answer. */
const RIVALS_SHARE = 0.85;
const MOST_MISTAKES = 100;
/** Suspects times places, which keeps a large program from holding up the server. */
const WORK = 100_000;

function scaled<T extends Common>(candidates: T[], total: number): T[] {
  const sum = candidates.reduce((all, { weight }) => all + weight, 0);
  return candidates.map((each) => ({ ...each, weight: (each.weight * total) / sum }));
}

export function candidatesFor({ source, trace, rivals }: Material, route: Route): Candidate[] {
  const size = route.points.reduce((all, { places }) => all + places.size + 5, 0);
  const mistakes = suspectsOn(route)
    .sort((a, b) => b.prior - a.prior)
    .slice(0, Math.max(MOST_MISTAKES / 2, WORK / size))
    .map((suspect): Mistake => {
      const { line, step } = (route.points[suspect.start] as Point).stop;
      const follows = consequencesOf(route, suspect);
      const departure = suspect.departures.get(suspect.start) as Departure;
      return {
        ...follows,
        cause: 0,
        line,
        step,
        departure,
        start: suspect.start,
        weight: suspect.prior * follows.fit,
      };
    })
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_MISTAKES);
  const beliefs = rivals.map((each, rival): Rival => {
    const parting = firstParting(source, each.trace, trace);
    const { line, step } = parting?.actual ?? (route.points[route.end] as Point).stop;
    return {
      rival,
      cause: rival,
      scenes: scenesOf(each.trace),
      line,
      step,
      weight: 1 / (rival + 2),
    };
  });
  const lines = [...new Set(mistakes.map(({ line }) => line))];
  for (const mistake of mistakes) mistake.cause = beliefs.length + lines.indexOf(mistake.line);
  const share = beliefs.length > 0 ? RIVALS_SHARE : 0;
  return [...scaled(beliefs, share), ...scaled(mistakes, 1 - share)];
}
