/** Joins what `IS_CORRECT` needs to an attempt called `a`. */
export const REGRADE_JOIN = `LEFT JOIN "Regrade" r ON r."attemptId" = a.id`;

export const IS_CORRECT = `coalesce(r.verdict, a.verdict) = 'CORRECT'`;

/** Joins what `EXPLANATIONS` needs to an attempt called `a`. */
export const WALK_JOIN = `LEFT JOIN "Walk" walk ON walk."attemptId" = a.id`;

/** What a walk settled stands in for the diagnosis. */
export const EXPLANATIONS = `coalesce(walk.explanations, a.explanations)`;

/** An `EvidenceRow`. It needs both joins. */
export const EVIDENCE_COLUMNS = `
  a."exerciseId",
  ${IS_CORRECT} AS correct,
  a."firstTry",
  a."hintsUsed" > 0 OR a.confidence IS NOT DISTINCT FROM 'GUESSING' AS aided,
  a.detects,
  ${EXPLANATIONS} AS explanations,
  walk.confirmed AS "isConfirmed"`;
