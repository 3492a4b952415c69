import type { TopicId } from "@/exercises/course/curriculum";
import { isPassed } from "./path";
import { isMissed } from "./questions";
import type { Situation } from "./situation";
import { named, type NamedTopic } from "./topics";

export interface LessonOffer {
  topic: NamedTopic;
  why: "new" | "missed";
}

/** Misses in one topic, without two right answers running between them. */
const MISSES_FOR_A_LESSON = 3;

/** The topic in which the last question was one miss too many. Each offer doubles the count, so as not to nag. */
function muchMissed({ questions, latest, pastRounds }: Situation): TopicId | null {
  if (!latest || !isMissed(latest)) return null;
  const placing = pastRounds[0]?.questions ?? [];
  const { topic } = latest.exercise;
  let [misses, rightsRunning, enough] = [0, 0, MISSES_FOR_A_LESSON];
  for (const question of questions) {
    if (question.exercise.topic !== topic || placing.includes(question)) continue;
    if (misses === enough) [misses, enough] = [0, 2 * enough];
    rightsRunning = isMissed(question) ? 0 : rightsRunning + 1;
    if (isMissed(question)) misses += 1;
    else if (rightsRunning > 1) misses = 0;
  }
  return misses === enough ? topic : null;
}

/** Not passed, and asked about in placement at most. */
export function isNew({ path, round, pastRounds }: Situation, topic: TopicId | null): boolean {
  if (isPassed(path, topic)) return false;
  return ![...pastRounds.slice(1), round].some(({ questions }) =>
    questions.some(({ exercise }) => exercise.topic === topic),
  );
}

/** The lesson to offer before an exercise, if any. Placement asks what the learner knows already. */
export function lessonBefore(situation: Situation, exerciseId: string): LessonOffer | null {
  if (situation.round.number === 0) return null;
  const topic = situation.course.find(({ id }) => id === exerciseId)?.topic;
  if (topic && isNew(situation, topic)) return { topic: named(topic), why: "new" };
  const missed = muchMissed(situation);
  return missed ? { topic: named(missed), why: "missed" } : null;
}
