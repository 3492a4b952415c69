import { TOPICS } from "@/exercises/course/curriculum";
import { courseExercises } from "@/exercises/course/load";
import type { Topic } from "@/exercises/course/pages";
import type { Exercise } from "@/exercises/exercise";
import { learnerOverview, type TitledTopic } from "../progress/overview";

export interface ListedExercise extends Pick<Exercise, "id" | "title" | "kind" | "level"> {
  outcome: "solved" | "missed" | null;
}

export interface TopicOutline extends TitledTopic, Pick<Topic, "summary"> {
  exercises: ListedExercise[];
}

/** The course in teaching order, with how far this learner is in each part of it. */
export async function courseOutline(userId: string | null, now: Date): Promise<TopicOutline[]> {
  const { topics, outcomes } = await learnerOverview(userId, now);
  return topics.map((progress) => ({
    ...progress,
    summary: TOPICS.find(({ id }) => id === progress.id)?.summary ?? "",
    exercises: courseExercises()
      .filter(({ exercise }) => exercise.topic === progress.id)
      .map(({ exercise: { id, title, kind, level } }) => {
        return { id, title, kind, level, outcome: outcomes[id] ?? null };
      }),
  }));
}
