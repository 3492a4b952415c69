import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { withStanding, type Beliefs } from "./beliefs";
import { practiceCourse } from "./course";
import { loadLearner } from "./history";
import { dueReviews, type Learner } from "./learner";
import { named, topicProgress, type TopicProgress } from "./topics";

export type TitledTopic = TopicProgress & { title: string };

export interface LearnerOverview {
  attempts: number;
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
  const course = await practiceCourse();
  return {
    attempts: learner.history.length,
    topics: topicProgress(learner, course, now).map((topic) => ({
      ...topic,
      title: named(topic.id).title,
    })),
    due: dueReviews(learner, course, now).map(({ id, title }) => ({ id, title })),
    working: withStanding(learner.beliefs, "held", "fading"),
    beliefs: learner.beliefs,
    outcomes: Object.fromEntries(
      [...learner.cards].map(([id, { solved }]) => [id, solved ? "solved" : "missed"]),
    ),
  };
}
