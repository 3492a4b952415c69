import type { KindId } from "@/exercises/exercise";
import { attemptsLeft, isFeedbackVisible, takesAnswers, type Window } from "../assignments/window";
import { assignedVariant } from "./variant-choice";

/** An assignment's item as it stands for one learner. */
export interface ItemRules {
  window: Window;
  feedback: "AT_ONCE" | "AFTER_CLOSE";
  scoring: "FIRST" | "BEST";
  archived: boolean;
  kind: KindId;
  variants: number;
  seed: string;
}

export interface TurnTaken {
  variant: number;
  verdict: "CORRECT" | "WRONG";
  withheld: boolean;
}

export interface Turn {
  number: number;
  variant: number;
  attemptsLeft: number | null;
  /** An answer would be taken now. */
  open: boolean;
  withheld: boolean;
}

export type Disclosure = "nothing" | "verdict" | "everything";

/**
 * Every attempt gets a new variant, even when no answer was shown: with the best score counting,
 * one program twice would let a learner hand in both candidates. A repair is worked on, so it stays.
 */
export function nextTurn(rules: ItemRules, taken: number, now: Date): Turn {
  const left = attemptsLeft(rules.window, taken);
  return {
    number: taken + 1,
    variant: assignedVariant(rules.variants, rules.seed, rules.kind === "repair" ? 0 : taken),
    attemptsLeft: left,
    open: !rules.archived && left !== 0 && takesAnswers(rules.window, now),
    withheld: !isFeedbackVisible(rules.feedback, rules.window, now),
  };
}

/** How much the learner may see of `attempt`, one of those `taken`. */
export function disclosure(
  rules: ItemRules,
  attempt: TurnTaken,
  taken: readonly TurnTaken[],
  now: Date,
): Disclosure {
  const next = nextTurn(rules, taken.length, now);
  if (attempt.withheld && next.withheld) return "nothing";
  const comesAgain = next.variant === attempt.variant;
  const solved = taken.some(
    ({ verdict, withheld }) => verdict === "CORRECT" && !(withheld && next.withheld),
  );
  return next.open && comesAgain && rules.scoring === "BEST" && !solved ? "verdict" : "everything";
}
