/** Joins what `EVIDENCE_COLUMNS` needs to an attempt called `a`. */
export const REGRADE_JOIN = `LEFT JOIN "Regrade" r ON r."attemptId" = a.id`;

export const IS_CORRECT = `coalesce(r.verdict, a.verdict) = 'CORRECT'`;

/** An `EvidenceRow`. A regrade stands in for the verdict. */
export const EVIDENCE_COLUMNS = `
  a."exerciseId",
  ${IS_CORRECT} AS correct,
  a."firstTry",
  a."hintsUsed" > 0 OR a.confidence IS NOT DISTINCT FROM 'GUESSING' AS aided,
  a.detects,
  a.explanations`;
