import { TOPIC_IDS } from "@/exercises/course/curriculum";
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
}

/** All that is known of a learner. It is never stored: the attempts give it again. */
export interface Learner {
  beliefs: Beliefs;
  cards: Cards;
  /** How many topics, from the first, practice may draw on. */
  reach: number;
  /** Oldest first. */
  history: Observation[];
}

export const PLACEMENT_LENGTH = 12;

const FIRST_REACH = 3;
const OPENED_BY_RIGHT = 2;
const CLOSED_BY_WRONG = 1;

export function learnerAfter(history: Iterable<Observation>): Learner {
  const learner: Learner = {
    beliefs: initialBeliefs(),
    cards: new Map(),
    reach: FIRST_REACH,
    history: [],
  };
  for (const observation of history) record(learner, observation);
  return learner;
}

export function record(learner: Learner, observation: Observation): void {
  if (!learner.cards.has(observation.exerciseId)) {
    const reach = learner.reach + (observation.correct ? OPENED_BY_RIGHT : -CLOSED_BY_WRONG);
    learner.reach = Math.min(TOPIC_IDS.length, Math.max(FIRST_REACH, reach));
  }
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
