import type { Claim, Hypothesis } from "./types";

export function claimsOf(hypothesis: Hypothesis): Claim[] {
  return hypothesis.claims ?? [];
}

/** One sentence for the learner, with code in backticks. Null if the hypothesis has no claims. */
export function claimSentence(hypothesis: Hypothesis): string | null {
  const clauses = claimsOf(hypothesis).map(({ clause, line }) => `${clause} (line ${line})`);
  if (clauses.length === 0) return null;
  return `Your answer is what Python would print if ${clauses.join(", and if ")}.`;
}
