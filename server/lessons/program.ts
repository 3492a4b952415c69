import type { Variant } from "@/exercises/exercise";
import { parseExercise } from "@/exercises/parse";
import { variantOf } from "@/exercises/variants";

/** As an exercise, a program of the course is prepared once, stored, and judged like any other. */
export function asVariant(source: string): Variant {
  const { exercise, problems } = parseExercise(`# Program\n\n~~~~python\n${source}~~~~\n`);
  if (!exercise) throw new Error(`A course program cannot be asked: ${problems[0]?.message}`);
  return variantOf(exercise, 0);
}
