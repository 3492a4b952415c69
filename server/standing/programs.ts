import { assignedCount, assignedVariant } from "../attempts/variant-choice";
import type { Version } from "../bank/versions";

/** The programs that an item can give one learner. */
export interface Programs {
  /** Variant numbers, in this learner's order. Never empty. */
  order: readonly number[];
  /** A learner works on one program until it passes, as on a repair. */
  workedOn: boolean;
  /** See `AssignmentItem.oncePerProgram`. */
  onceEach: boolean;
  /** The variants that the learner has answered in practice or in another assignment. */
  metElsewhere: readonly number[];
}

export function programsOf(
  item: { id: string; oncePerProgram: boolean },
  { variants, exercise }: Version,
  userId: string,
  metElsewhere: readonly number[] = [],
): Programs {
  return {
    order: Array.from({ length: assignedCount(variants) }, (_, step) =>
      assignedVariant(variants, `${item.id} ${userId}`, step),
    ),
    workedOn: exercise.kind === "repair",
    onceEach: item.oncePerProgram,
    metElsewhere,
  };
}

/**
 * Every attempt gets a new variant, even when no answer was shown: with the best score counting,
 * one program twice would let a learner hand in both candidates. A program that is worked on stays
 * until its key has been shown. When there is no new one, the last stays.
 */
export function nextVariant(
  { order, workedOn, metElsewhere }: Programs,
  attempts: readonly { variant: number; keyShown: boolean }[],
): number {
  const last = attempts.at(-1)?.variant;
  const staying = last !== undefined && order.includes(last) ? last : undefined;
  const isShown = attempts.some(({ variant, keyShown }) => keyShown && variant === staying);
  if (workedOn && staying !== undefined && !isShown) return staying;
  const fresh = order.filter((number) => attempts.every(({ variant }) => variant !== number));
  const unmet = fresh.find((number) => !metElsewhere.includes(number));
  return unmet ?? fresh[0] ?? staying ?? order[0] ?? 0;
}
