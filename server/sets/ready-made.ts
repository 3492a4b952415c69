import { TOPICS } from "@/exercises/course/curriculum";
import { courseExercises } from "@/exercises/course/load";
import type { Topic } from "@/exercises/course/pages";
import type { Exercise } from "@/exercises/exercise";
import { courseBank } from "../bank/course";
import type { ProblemSet } from "./sets";

const SIZE = 8;

/**
 * One exercise for each behaviour of the topic, then enough with a contrast to fill half of the set
 * (there a neighbour's answer is no help), and then the earliest others. In teaching order.
 */
function representatives({ id: topic, behaviours }: Topic): string[] {
  const exercises = courseExercises().flatMap(({ exercise }) =>
    exercise.topic === topic ? exercise : [],
  );
  const chosen = new Set<Exercise>();
  const choose = (exercise: Exercise | undefined): void => {
    if (exercise && chosen.size < SIZE) chosen.add(exercise);
  };
  const contrasted = exercises.filter(({ contrast }) => contrast);
  for (const behaviour of behaviours) {
    const covering = ({ covers }: Exercise): boolean => covers.includes(behaviour);
    if (![...chosen].some(covering)) choose(exercises.find(covering));
  }
  for (const exercise of contrasted)
    if (contrasted.filter((each) => chosen.has(each)).length < SIZE / 2) choose(exercise);
  exercises.forEach(choose);
  return exercises.filter((exercise) => chosen.has(exercise)).map(({ id }) => id);
}

/** A set for each topic. They follow the course, so they are worked out and not stored. */
export async function readyMadeSets(): Promise<ProblemSet[]> {
  const bank = new Map((await courseBank()).map((entry) => [entry.id, entry]));
  const sets = TOPICS.map((topic) => ({
    id: `topic-${topic.id}`,
    title: topic.title,
    readyMade: true,
    items: representatives(topic)
      .flatMap((exerciseId) => bank.get(exerciseId) ?? [])
      .map(({ id: exerciseId, versionId, title, topic, kind, level }) => ({
        exerciseId,
        versionId,
        title,
        topic,
        kind,
        level,
        points: 1,
      })),
  }));
  return sets.filter((set) => set.items.length > 0);
}
