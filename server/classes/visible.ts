/** The items `i` of class `$1`. */
export const CLASS_ITEMS = `
  "AssignmentItem" i JOIN "Assignment" s ON s.id = i."assignmentId" AND s."classId" = $1`;

/** The ids of the exercises that class `$1` may know of: the course, its teachers' own, and those assigned. */
export const CLASS_EXERCISES = `
  SELECT x.id FROM "Exercise" x
  WHERE x."builtIn"
    OR x."ownerId" IN (SELECT t."userId" FROM "ClassTeacher" t WHERE t."classId" = $1)
    OR x.id IN (SELECT i."exerciseId" FROM ${CLASS_ITEMS})`;

/** Completes a test of a time, for an enrollment `e` in class `$1`. Archiving ends every enrollment. */
export const WHILE_ENROLLED = `
  BETWEEN e."joinedAt"
  AND least(e."leftAt", (SELECT "archivedAt" FROM "Class" WHERE id = $1), 'infinity')`;

/**
 * The attempts that the teachers of class `$1` may see, as `a`, beside their enrollment `e`: work
 * on its assignments, and practice done while enrolled. Work for another class stays out, and so
 * does practice on another teacher's private exercise.
 */
export const VISIBLE_ATTEMPTS = `
  "Enrollment" e
  JOIN "Attempt" a ON a."userId" = e."userId" AND e."classId" = $1 AND CASE
    WHEN a."assignmentItemId" IS NOT NULL
      THEN a."assignmentItemId" IN (SELECT i.id FROM ${CLASS_ITEMS})
    ELSE a."createdAt" ${WHILE_ENROLLED}
      AND a."exerciseId" IN (${CLASS_EXERCISES})
  END`;
