import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { TOPICS } from "@/exercises/course/curriculum";
import { courseBank } from "../bank/course";
import { withStanding, type Beliefs } from "./beliefs";
import { chooseNext, type Choice } from "./choose";
import { loadLearner } from "./history";
import { dueReviews, type Learner } from "./learner";
import { topicProgress, type TopicProgress } from "./topics";

export type TitledTopic = TopicProgress & { title: string };

export interface LearnerOverview {
  attempts: number;
  next: (Choice & { title: string }) | null;
  topics: TitledTopic[];
  /** The longest overdue first. */
  due: { id: string; title: string }[];
  /** Held or fading. */
  working: MisconceptionId[];
  beliefs: Beliefs;
  /** Of every exercise tried. */
  outcomes: Record<string, "solved" | "missed">;
}

export async function learnerOverview(userId: string | null, now: Date): Promise<LearnerOverview> {
  return overviewOf(await loadLearner(userId, now), now);
}

export async function overviewOf(learner: Learner, now: Date): Promise<LearnerOverview> {
  const course = await courseBank();
  const titles = new Map(TOPICS.map(({ id, title }) => [id, title]));
  const next = chooseNext(learner, course, now);
  return {
    attempts: learner.history.length,
    next: next && { ...next, title: course.find(({ id }) => id === next.exerciseId)?.title ?? "" },
    topics: topicProgress(learner, course, now).map((topic) => ({
      ...topic,
      title: titles.get(topic.id) ?? topic.id,
    })),
    due: dueReviews(learner, course, now).map(({ id, title }) => ({ id, title })),
    working: withStanding(learner.beliefs, "held", "fading"),
    beliefs: learner.beliefs,
    outcomes: Object.fromEntries(
      [...learner.cards].map(([id, { solved }]) => [id, solved ? "solved" : "missed"]),
    ),
  };
}
