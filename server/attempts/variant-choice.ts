import { createHash } from "node:crypto";
import type { Exercise } from "@/exercises/exercise";
import { nearTwinOf, variantCount as countOf } from "@/exercises/variants";

/** The first half of an exercise's variants is for practice, the second for assignments. */
export function practiceCount(variantCount: number): number {
  return Math.ceil(variantCount / 2);
}

function seeded(seed: string): number {
  return createHash("sha256").update(seed).digest().readUInt32BE();
}

export function isPracticeVariant(variant: number, variantCount: number): boolean {
  return variant < practiceCount(variantCount);
}

/** A variant's near twin, unless that is kept for assignments. */
export function practiceTwinOf(exercise: Exercise, variant: number): number | null {
  const twin = nearTwinOf(exercise, variant);
  return twin !== null && isPracticeVariant(twin, countOf(exercise)) ? twin : null;
}

/**
 * Among the variants that the learner has answered least often, the next from a seeded start. With a
 * contrast the start has its first value, since that is the one that the exercise was chosen for.
 */
export function practiceVariant(
  variantCount: number,
  seed: string | null,
  answered: number[],
  contrasts = 1,
): number {
  const size = practiceCount(variantCount);
  const start = seed === null ? 0 : seeded(seed) * contrasts;
  const times = (variant: number): number => answered.filter((seen) => seen === variant).length;
  return Array.from({ length: size }, (_, step) => (start + step) % size).reduce((best, variant) =>
    times(variant) < times(best) ? variant : best,
  );
}

/** How many programs an assignment can give one learner. */
export function assignedCount(variantCount: number): number {
  return Math.max(1, variantCount - practiceCount(variantCount));
}

/** A new variant for each attempt taken; the last one stays. */
export function assignedVariant(variantCount: number, seed: string, taken: number): number {
  const size = assignedCount(variantCount);
  return variantCount - size + ((seeded(seed) + Math.min(taken, size - 1)) % size);
}
