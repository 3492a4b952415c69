import { attemptsLeft, takesAnswers } from "../assignments/window";
import { gradeOf, type Grade, type Work } from "./grade";
import { nextVariant, type Programs } from "./programs";
import { isHeldBack, isWithheld, type LearnerTerms } from "./terms";

interface Result {
  verdict: "CORRECT" | "WRONG";
  /** From 0 to 1. */
  score: number;
}

export interface TakenAttempt extends Result {
  variant: number;
  createdAt: Date;
  /** Made while feedback was withheld. */
  withheld: boolean;
  regrade: Result | null;
  /** See `ShownKey`. */
  keyShown: boolean;
}

/** "verdict" is the verdict and the score. Only "everything" has the key. */
export type Disclosure = "nothing" | "verdict" | "everything";

export type ItemState = "unanswered" | "handed-in" | "right" | "wrong";

export interface Turn {
  number: number;
  variant: number;
  /** Null is no limit, as is `attemptsLeft`. */
  maxAttempts: number | null;
  attemptsLeft: number | null;
  /** An answer would be taken now. */
  open: boolean;
}

export interface ItemStanding {
  /** As the teacher sees it. */
  grade: Grade;
  /** As the learner may see it, as is `state`. */
  shownGrade: Grade;
  state: ItemState;
  withheld: boolean;
  next: Turn;
  /** The next turn is open, and the learner does not know that they are done. */
  canAnswer: boolean;
  /** The key to this attempt's program could still raise the score. */
  wouldServe: (attempt: Pick<TakenAttempt, "variant">) => boolean;
  /** How much the learner may see of one of their attempts. */
  disclosure: (attempt: Pick<TakenAttempt, "variant" | "withheld">) => Disclosure;
}

/** The verdict and the score that count. */
export function resultOf(attempt: Result & { regrade?: Result | null }): Result {
  const { verdict, score } = attempt.regrade ?? attempt;
  return { verdict, score };
}

function turnAfter(
  attempts: readonly TakenAttempt[],
  terms: LearnerTerms,
  programs: Programs,
  now: Date,
): Turn {
  const { onceEach, order } = programs;
  // What an extension adds is the teacher's own choice, so it comes on top.
  const most = onceEach ? order.length + terms.extraAttempts : null;
  const maxAttempts = most === null ? terms.maxAttempts : Math.min(most, terms.maxAttempts ?? most);
  const left = attemptsLeft({ ...terms, maxAttempts }, attempts.length);
  return {
    number: attempts.length + 1,
    variant: nextVariant(programs, attempts),
    maxAttempts,
    attemptsLeft: left,
    open: !terms.archived && left !== 0 && takesAnswers(terms, now),
  };
}

/**
 * How one learner stands on one item of an assignment. Every page, export and download asks here.
 * The attempts come oldest first.
 */
export function standingOf(
  terms: LearnerTerms,
  work: Work<TakenAttempt> & { programs: Programs },
  now: Date,
): ItemStanding {
  const { attempts, programs } = work;
  const withheld = isWithheld(terms, now);
  const grade = gradeOf(terms, work, now);
  const next = turnAfter(attempts, terms, programs, now);
  const knownRight = attempts.some(
    (attempt) => !isHeldBack(attempt, terms, now) && resultOf(attempt).verdict === "CORRECT",
  );
  const canAnswer = next.open && !knownRight;
  const canEarn = canAnswer && terms.scoring === "BEST";
  // Variants of a repair differ only in their values, so its solution serves for them all.
  const wouldServe = ({ variant }: { variant: number }) =>
    canEarn && (programs.workedOn || variant === next.variant);
  const judged = knownRight ? "right" : withheld ? "handed-in" : "wrong";
  return {
    grade,
    shownGrade: withheld
      ? { ...grade, points: null, late: false, overridden: false, counts: false }
      : grade,
    state: attempts.length === 0 ? "unanswered" : judged,
    withheld,
    next,
    canAnswer,
    wouldServe,
    disclosure(attempt) {
      if (isHeldBack(attempt, terms, now)) return "nothing";
      return wouldServe(attempt) ? "verdict" : "everything";
    },
  };
}
