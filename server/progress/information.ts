import type { Profile } from "@/exercises/types";
import { type Beliefs, stateOf } from "./beliefs";

/** How often a held belief decides the answer, and so hides what the others would have shown. */
const MASKING = 0.8;

/** At this probability or less, a belief is not worth a question. */
const SETTLED = 0.02;

function surprise(probability: number): number {
  return probability > 0 ? -probability * Math.log2(probability) : 0;
}

/**
 * The entropy, in bits, of the answer that this learner would give: Python's, or that of one group
 * of beliefs. Beliefs that are settled either way add nothing.
 */
export function informationOf(profile: Profile | null, beliefs: Beliefs): number {
  const shares: number[] = [];
  let right = 1;
  let unmasked = 1;
  for (const group of profile?.groups ?? []) {
    let none = 1;
    for (const id of group) {
      const { standing, probability } = stateOf(beliefs, id);
      if (standing === "held") unmasked *= 1 - MASKING;
      else if (probability > SETTLED) none *= 1 - probability;
    }
    right *= none;
    shares.push(1 - none);
  }
  const total = shares.reduce((sum, share) => sum + share, 0);
  if (total === 0) return 0;
  const wrong = shares.reduce((sum, share) => sum + surprise(((1 - right) * share) / total), 0);
  return unmasked * (surprise(right) + wrong);
}
