import { sharedEngine } from "@/engine/engine";
import { courseExercises } from "@/exercises/course/load";
import type { Exercise, Variant } from "@/exercises/exercise";
import { prepare, type Prepared } from "@/exercises/prepare";
import { contrastCount, variantCount, variantOf } from "@/exercises/variants";
import { practiceVariant } from "@/server/attempts/variant-choice";
import type { Program } from "@/server/demo/simulated-answer";
import { candidateOf } from "@/server/progress/course";
import { simulate } from "./adaptive-figures";
import type { Course } from "./adaptive-sitting";
import type { Figure } from "./figure";

const LEARNERS = 500;
const SEED = 0.731;

/**
 * Repairs are left out: they show no belief. Variants that differ only in their values are answered
 * alike, so the first set of near twins stands in for the others.
 */
async function simulatedCourse(prepared: (variant: Variant) => Promise<Prepared>): Promise<Course> {
  const programs = new Map<string, Program[]>();
  const exercises: Exercise[] = courseExercises()
    .map(({ exercise }) => exercise)
    .filter(({ kind }) => kind !== "repair");
  for (const exercise of exercises) {
    const twins: Program[] = [];
    for (let number = 0; number < contrastCount(exercise); number++) {
      const variant = variantOf(exercise, number);
      twins.push({ variant, prepared: await prepared(variant) });
    }
    programs.set(exercise.id, twins);
  }
  const programOf = (id: string, number: number): Program => {
    const twins = programs.get(id) ?? [];
    return twins[number % twins.length] as Program;
  };
  return {
    exercises: exercises.map((it) => candidateOf(it, programOf(it.id, 0).prepared.profile)),
    programOf,
    deal(id, seed, answered) {
      const exercise = exercises.find((it) => it.id === id) as Exercise;
      return practiceVariant(variantCount(exercise), seed, answered, contrastCount(exercise));
    },
  };
}

export async function benchAdaptive(): Promise<Figure[]> {
  try {
    const course = await simulatedCourse((variant) => prepare(sharedEngine(), variant));
    return await simulate(course, LEARNERS, SEED);
  } finally {
    await sharedEngine().close();
  }
}
