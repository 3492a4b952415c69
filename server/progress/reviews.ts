import { fsrs, Rating, type FSRSState, type Grade } from "ts-fsrs";
import type { Observation } from "./evidence";

const DAY_MS = 86_400_000;

const scheduler = fsrs({ enable_fuzz: false, enable_short_term: false, maximum_interval: 365 });

/** One learner's memory of one exercise. */
export interface Card {
  memory: FSRSState;
  reviewedAt: Date;
  /** The last answer that counted as a review was right. */
  recalled: boolean;
  /** Some answer was right, if only after seeing the key. */
  solved: boolean;
  lastTriedAt: Date;
}

export type Cards = Map<string, Card>;

function daysBetween(from: Date, to: Date): number {
  return Math.max(0, (to.getTime() - from.getTime()) / DAY_MS);
}

function gradeOf({ correct, aided }: Observation, isNew: boolean): Grade {
  if (!correct) return Rating.Again;
  if (aided) return Rating.Hard;
  // Whoever is right at first sight knew it already, and should not be asked again this week.
  return isNew ? Rating.Easy : Rating.Good;
}

/** Repeating a program whose answer was shown less than a day ago is no review. */
export function review(cards: Cards, observation: Observation): void {
  const { exerciseId, correct, firstTry, at } = observation;
  const card = cards.get(exerciseId);
  const solved = correct || (card?.solved ?? false);
  if (card && !firstTry && daysBetween(card.lastTriedAt, at) < 1) {
    cards.set(exerciseId, { ...card, solved, lastTriedAt: at });
    return;
  }
  const elapsed = card ? Math.round(daysBetween(card.reviewedAt, at)) : 0;
  const memory = scheduler.next_state(card?.memory ?? null, elapsed, gradeOf(observation, !card));
  cards.set(exerciseId, { memory, reviewedAt: at, recalled: correct, solved, lastTriedAt: at });
}

export function dueAt({ memory, reviewedAt, lastTriedAt }: Card): Date {
  const scheduled = reviewedAt.getTime() + scheduler.next_interval(memory.stability, 0) * DAY_MS;
  return new Date(Math.max(scheduled, lastTriedAt.getTime() + DAY_MS));
}

/** The chance of getting the exercise right at `now`, by FSRS's forgetting curve. */
export function retrievability(card: Card, now: Date): number {
  return scheduler.forgetting_curve(daysBetween(card.reviewedAt, now), card.memory.stability);
}
