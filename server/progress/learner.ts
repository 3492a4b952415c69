import type { Construct } from "@/exercises/constructs";
import type { Profile } from "@/exercises/types";
import { initialBeliefs, observe, type Beliefs } from "./beliefs";
import type { Observation } from "./evidence";
import { dueAt, review, type Cards } from "./reviews";

/** An exercise of the course, as far as choosing among them goes. */
export interface Candidate {
  id: string;
  topic: string | null;
  level: number;
  profile: Profile | null;
  /** Of all its variants. */
  constructs: readonly Construct[];
  /** The variant that differs from this one in the deciding construct alone. */
  twinOf: (variant: number) => number | null;
}

/** All that is known of a learner. It is never stored: the attempts give it again. */
export interface Learner {
  beliefs: Beliefs;
  cards: Cards;
  /** Oldest first. */
  history: Observation[];
}

export function learnerAfter(history: Iterable<Observation>): Learner {
  const learner: Learner = {
    beliefs: initialBeliefs(),
    cards: new Map(),
    history: [],
  };
  for (const observation of history) record(learner, observation);
  return learner;
}

export function record(learner: Learner, observation: Observation): void {
  observe(learner.beliefs, observation);
  review(learner.cards, observation);
  learner.history.push(observation);
}

/** The longest overdue first. */
export function dueReviews<T extends Candidate>(
  { cards }: Learner,
  course: readonly T[],
  now: Date,
): T[] {
  return course
    .flatMap((exercise) => {
      const card = cards.get(exercise.id);
      const overdue = card ? now.getTime() - dueAt(card).getTime() : -1;
      return overdue >= 0 ? [{ exercise, overdue }] : [];
    })
    .sort((a, b) => b.overdue - a.overdue)
    .map(({ exercise }) => exercise);
}
