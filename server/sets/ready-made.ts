import { TOPICS } from "@/exercises/course/curriculum";
import { courseExercises } from "@/exercises/course/load";
import { courseBank } from "../bank/course";
import type { ProblemSet } from "./sets";

const SIZE = 8;

/** One exercise for each behaviour of the topic and then the earliest others, in teaching order. */
function representatives(topic: string): string[] {
  const exercises = courseExercises().flatMap(({ exercise }) =>
    exercise.topic === topic ? exercise : [],
  );
  const covered = new Set<string>();
  const firsts = exercises.filter(({ covers }) => {
    const before = covered.size;
    for (const behaviour of covers) covered.add(behaviour);
    return covered.size > before;
  });
  const chosen = [...new Set([...firsts, ...exercises])].slice(0, SIZE);
  return exercises.filter((exercise) => chosen.includes(exercise)).map(({ id }) => id);
}

/** A set for each topic. They follow the course, so they are worked out and not stored. */
export async function readyMadeSets(): Promise<ProblemSet[]> {
  const bank = new Map((await courseBank()).map((entry) => [entry.id, entry]));
  const sets = TOPICS.map(({ id, title }) => ({
    id: `topic-${id}`,
    title,
    readyMade: true,
    items: representatives(id)
      .flatMap((exerciseId) => bank.get(exerciseId) ?? [])
      .map(({ id: exerciseId, versionId, title, topic, kind, level }) => ({
        ...{ exerciseId, versionId, title, topic, kind, level },
        points: 1,
      })),
  }));
  return sets.filter((set) => set.items.length > 0);
}
