import { z } from "zod";

export const MOST_EXERCISES = 100;

const POINTS = "Points must be a number from 0 to 1000.";

export const points = z.number(POINTS).min(0, POINTS).max(1000, POINTS);

export const title = z
  .string("Give the set a title.")
  .trim()
  .min(1, "Give the set a title.")
  .max(120, "A title may have at most 120 characters.");

export const TOO_MANY = `A problem set may have at most ${MOST_EXERCISES} exercises.`;

const items = z
  .array(z.object({ exerciseId: z.string(), points: points.default(1) }))
  .max(MOST_EXERCISES, TOO_MANY)
  .refine(
    (list) => new Set(list.map((item) => item.exerciseId)).size === list.length,
    "An exercise can be in a set only once.",
  );

export const setChange = z.object({ title, items }).partial();

export const newSet = setChange.extend({
  /** A set, perhaps a ready-made one, whose title and exercises to start from. */
  from: z.string().optional(),
});
