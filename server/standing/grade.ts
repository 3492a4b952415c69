import {
  roundPoints,
  scoreItem,
  totalScore,
  type ItemScore,
  type ScoredAttempt,
} from "../assignments/scoring";
import { isDue, type LearnerTerms } from "./terms";

/** What one learner has done on one item of an assignment. */
export interface Work<Attempt extends ScoredAttempt = ScoredAttempt> {
  item: { points: number; dropped: boolean };
  attempts: readonly Attempt[];
  override: { points: number } | null | undefined;
}

export interface Grade extends ItemScore {
  /** It has a score, or the learner's deadline has passed. Only then does it belong in a total. */
  counts: boolean;
}

export interface Total extends Pick<ItemScore, "points" | "possible"> {
  /** What `points` is out of today: `possible`, without the work that does not count yet. */
  possibleSoFar: number;
}

/** The `grade` of `standingOf`, by itself for dashboards, which need it for a whole class at once. */
export function gradeOf(terms: LearnerTerms, { item, attempts, override }: Work, now: Date): Grade {
  const score = scoreItem(item, attempts, terms, override);
  return Object.assign(score, { counts: score.points !== null || isDue(terms, now) });
}

export function totalOf(grades: readonly Grade[]): Total {
  const soFar = grades.reduce((sum, { counts, possible }) => sum + (counts ? possible : 0), 0);
  return { ...totalScore(grades), possibleSoFar: roundPoints(soFar) };
}
