import { TOPIC_IDS, TOPICS, type TopicId } from "@/exercises/course/curriculum";
import type { Candidate, Learner } from "./learner";
import { retrievability, type Card } from "./reviews";

export interface NamedTopic {
  id: TopicId;
  title: string;
  summary: string;
}

export function named(id: TopicId): NamedTopic {
  const { title = id, summary = "" } = TOPICS.find((topic) => topic.id === id) ?? {};
  return { id, title, summary };
}

export interface TopicProgress {
  id: TopicId;
  /** From 0 to 1. */
  firmness: number;
  label: "Not started" | "Started" | "Growing" | "Firm";
  solved: number;
  total: number;
  /** The first exercise that is not solved. */
  nextExerciseId: string | null;
}

/** Fewer answers than this cannot make a topic firm, however right they are. */
const ENOUGH_EXERCISES = 5;
const GROWING_FROM = 0.4;
const FIRM_FROM = 0.75;
/** For an exercise solved only after its answer was shown. */
const REPEAT_CREDIT = 0.25;

function creditOf(card: Card, now: Date): number {
  if (card.recalled) return retrievability(card, now);
  return card.solved ? REPEAT_CREDIT : 0;
}

function labelOf(firmness: number, tried: number): TopicProgress["label"] {
  if (tried === 0) return "Not started";
  if (firmness >= FIRM_FROM) return "Firm";
  return firmness >= GROWING_FROM ? "Growing" : "Started";
}

export function topicProgress(
  { cards }: Learner,
  course: readonly Candidate[],
  now: Date,
): TopicProgress[] {
  return TOPIC_IDS.map((id) => {
    const exercises = course.filter(({ topic }) => topic === id);
    const tried = exercises.flatMap((exercise) => cards.get(exercise.id) ?? []);
    const credit = tried.reduce((sum, card) => sum + creditOf(card, now), 0);
    const outOf = Math.max(1, tried.length, Math.min(ENOUGH_EXERCISES, exercises.length));
    return {
      id,
      firmness: credit / outOf,
      label: labelOf(credit / outOf, tried.length),
      solved: tried.filter(({ solved }) => solved).length,
      total: exercises.length,
      nextExerciseId: exercises.find((it) => !cards.get(it.id)?.solved)?.id ?? null,
    };
  });
}
