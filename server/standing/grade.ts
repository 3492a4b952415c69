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
  /** It has a score, or the learner's deadline has passed, and they are not excused. */
  counts: boolean;
}

/** One learner's total on an assignment, in the gradebook's points. */
export interface Total extends Pick<ItemScore, "points" | "possible"> {
  /** What `points` is out of today: `possible`, without the work that does not count yet. */
  possibleSoFar: number;
  /** Then `points` is null, whatever they have answered. */
  excused: boolean;
}

/** The `grade` of `standingOf`, by itself for dashboards, which need it for a whole class at once. */
export function gradeOf(terms: LearnerTerms, { item, attempts, override }: Work, now: Date): Grade {
  const score = scoreItem(item, attempts, terms, override);
  const counts = !terms.excused && (score.points !== null || isDue(terms, now));
  return Object.assign(score, { counts });
}

/** What an assignment is worth in the gradebook. With nothing left to earn, it is worth nothing. */
export function worthOf(gradebookPoints: number | null, itemPoints: number): number {
  return itemPoints > 0 ? (gradebookPoints ?? itemPoints) : 0;
}

export function totalOf(
  { gradebookPoints, excused }: Pick<LearnerTerms, "gradebookPoints" | "excused">,
  grades: readonly Grade[],
): Total {
  const earned = totalScore(grades);
  const possible = worthOf(gradebookPoints, earned.possible);
  const scaled = (points: number) =>
    roundPoints(possible === earned.possible ? points : (points * possible) / earned.possible);
  return {
    points: excused || earned.points === null ? null : scaled(earned.points),
    possible,
    possibleSoFar: scaled(grades.reduce((sum, it) => sum + (it.counts ? it.possible : 0), 0)),
    excused,
  };
}

/** Over several assignments. */
export function sumOf(totals: readonly Total[]): Pick<Total, "points" | "possibleSoFar"> {
  const soFar = totals.reduce((sum, { possibleSoFar }) => sum + possibleSoFar, 0);
  return { points: totalScore(totals).points, possibleSoFar: roundPoints(soFar) };
}
