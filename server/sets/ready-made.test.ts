import { beforeAll, expect, test } from "vitest";
import { TOPICS } from "@/exercises/course/curriculum";
import { courseExercises } from "@/exercises/course/load";
import { syncCourse } from "../bank/course";
import { freshDatabase } from "../database/testing/database";
import { readyMadeSets } from "./ready-made";

freshDatabase();
beforeAll(syncCourse);

test.each(TOPICS)("the set on $id covers it, and half of it has a contrast", async (topic) => {
  const set = (await readyMadeSets()).find(({ id }) => id === `topic-${topic.id}`);
  const exercises = courseExercises()
    .map(({ exercise }) => exercise)
    .filter(({ id }) => set?.items.some(({ exerciseId }) => exerciseId === id));
  expect(exercises).toHaveLength(8);
  expect(exercises.flatMap(({ covers }) => covers)).toEqual(
    expect.arrayContaining(topic.behaviours),
  );
  expect(exercises.filter(({ contrast }) => contrast).length).toBeGreaterThanOrEqual(4);
});
