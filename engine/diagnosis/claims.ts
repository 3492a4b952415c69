import type { Claim, Hypothesis } from "./types";

const MOST_LINES = 4;
const list = new Intl.ListFormat("en-GB");

export function claimsOf(hypothesis: Hypothesis): Claim[] {
  return hypothesis.claims ?? [];
}

function where({ line, alsoLines = [], alsoOnLine }: Claim): string {
  if (alsoLines.length === 0)
    return alsoOnLine ? `line ${line}, and likewise elsewhere on that line` : `line ${line}`;
  if (alsoLines.length > MOST_LINES) return `line ${line}, and likewise elsewhere`;
  const lines = alsoLines.length === 1 ? "line" : "lines";
  const here = alsoOnLine ? "elsewhere on that line and " : "";
  return `line ${line}, and likewise ${here}on ${lines} ${list.format(alsoLines.map(String))}`;
}

/** One sentence for the learner, with code in backticks. Null if the hypothesis has no claims. */
export function claimSentence(
  hypothesis: Hypothesis,
  verb: "print" | "do" = "print",
): string | null {
  const clauses = claimsOf(hypothesis).map((claim) => `${claim.clause} (${where(claim)})`);
  if (clauses.length === 0) return null;
  return `Your answer is what Python would ${verb} if ${clauses.join(", and if ")}.`;
}
