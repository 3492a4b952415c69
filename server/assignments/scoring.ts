import { isLate } from "./window";

export interface ScoredAttempt {
  /** From 0 to 1. */
  score: number;
  createdAt: Date;
  regrade?: { score: number } | null;
}

export interface ScoringRules {
  scoring: "FIRST" | "BEST";
  /** The percentage taken off an attempt made after `dueAt`. */
  latePenalty: number;
  /** The learner's own, from `termsFor`. */
  dueAt: Date | null;
}

export interface ItemScore {
  /** Null when there is neither an attempt nor an override. 0 for a dropped item that has either. */
  points: number | null;
  /** 0 for a dropped item. */
  possible: number;
  /** The attempt that counts was made after the due time. */
  late: boolean;
  overridden: boolean;
}

type Points = Pick<ItemScore, "points" | "possible">;

/** To hundredths, so that a total is the sum of the figures shown beside it. */
export function roundPoints(points: number): number {
  return Math.round(points * 100) / 100;
}

function creditOf(attempt: ScoredAttempt, rules: ScoringRules): number {
  const { score } = attempt.regrade ?? attempt;
  return isLate(rules, attempt.createdAt) ? score * (1 - rules.latePenalty / 100) : score;
}

/** The best is chosen after the late penalty, and the earlier of two equals, so trying again never costs. */
function countedAttempt(
  attempts: readonly ScoredAttempt[],
  rules: ScoringRules,
): ScoredAttempt | undefined {
  const inOrder = attempts.toSorted((a, b) => a.createdAt.getTime() - b.createdAt.getTime());
  if (rules.scoring === "FIRST" || inOrder.length === 0) return inOrder[0];
  return inOrder.reduce((best, next) =>
    creditOf(next, rules) > creditOf(best, rules) ? next : best,
  );
}

/** One learner's score on one exercise of an assignment. An override is final: no penalty applies to it. */
export function scoreItem(
  item: { points: number; dropped: boolean },
  attempts: readonly ScoredAttempt[],
  rules: ScoringRules,
  override?: { points: number } | null,
): ItemScore {
  const counted = countedAttempt(attempts, rules);
  const earned = override?.points ?? (counted ? item.points * creditOf(counted, rules) : null);
  return {
    points: earned === null ? null : item.dropped ? 0 : roundPoints(earned),
    possible: item.dropped ? 0 : item.points,
    late: !override && counted !== undefined && isLate(rules, counted.createdAt),
    overridden: Boolean(override),
  };
}

/** `points` is null when no item has a score, which a gradebook shows as blank and not as zero. */
export function totalScore(items: readonly Points[]): Points {
  const sum = (of: (item: Points) => number) =>
    roundPoints(items.reduce((total, item) => total + of(item), 0));
  return {
    points: items.some((item) => item.points !== null) ? sum((item) => item.points ?? 0) : null,
    possible: sum((item) => item.possible),
  };
}
