import { z } from "zod";
import { CLASS_EXERCISES, CLASS_ITEMS } from "../classes/visible";
import { queryRows } from "../database/rows";
import { readMoments } from "./moments";
import { replay, type Replay } from "./replay";

interface LearnerReading {
  /** A hash of all that decides which of their attempts are visible, and what those say. */
  terms: string;
  /** How many attempts they had made, visible or not, and when the last was. */
  attempts: number;
  until: Date | null;
  work: Replay;
}

/** A class's work as it was last read. */
export interface Reading {
  /** Those that the class could know of. */
  exerciseIds: string[];
  learners: ReadonlyMap<string, LearnerReading>;
}

const idRow = z.object({ id: z.string() });

const PRACTISED = `
  SELECT DISTINCT "userId" AS id FROM "Attempt"
  WHERE "exerciseId" = ANY($1) AND "assignmentItemId" IS NULL`;

/** Who has practised an exercise that is in just one of the lists: that work has come or gone. */
async function affectedBetween(before: string[], after: string[]): Promise<Set<string>> {
  const [was, is] = [new Set(before), new Set(after)];
  const differing = [...before, ...after].filter((id) => was.has(id) !== is.has(id));
  const rows = differing.length > 0 ? await queryRows(idRow, PRACTISED, [differing]) : [];
  return new Set(rows.map(({ id }) => id));
}

const censusRow = z.object({
  id: z.string(),
  terms: z.string(),
  earlierTerms: z.string(),
  attempts: z.number(),
  earlierAttempts: z.number(),
  until: z.date().nullable(),
});

const termsWith = (walks: string): string => `md5((
  (SELECT "archivedAt" FROM "Class" WHERE id = $1), e."joinedAt", e."leftAt",
  coalesce(${walks}, 0), regraded.sum)::text)`;

/**
 * The learners `$2` now, and counting only their attempts up to `$3`, where they were last read.
 * Counting attempts needs only an index.
 */
const CENSUS = `
  WITH learner AS (SELECT * FROM unnest($2::text[], $3::timestamptz[]) AS learner(id, until))
  SELECT learner.id, made.*,
    ${termsWith("walked.count")} AS terms, ${termsWith("walked.earlier")} AS "earlierTerms"
  FROM learner
  LEFT JOIN "Enrollment" e ON e."classId" = $1 AND e."userId" = learner.id
  LEFT JOIN (
    SELECT learner.id, count(*), count(*) FILTER (WHERE a."createdAt" <= learner.until) AS earlier
    FROM "Walk" walk JOIN "Attempt" a ON a.id = walk."attemptId" JOIN learner ON learner.id = a."userId"
    GROUP BY 1) walked ON walked.id = learner.id
  LEFT JOIN (
    SELECT a."userId", sum(hashtextextended(r::text, 0))
    FROM "Regrade" r JOIN "Attempt" a ON a.id = r."attemptId"
    WHERE a."assignmentItemId" IN (SELECT i.id FROM ${CLASS_ITEMS})
    GROUP BY 1) regraded ON regraded."userId" = learner.id,
  LATERAL (
    SELECT count(*)::int AS attempts, max("createdAt") AS until,
      count(*) FILTER (WHERE "createdAt" <= learner.until)::int AS "earlierAttempts"
    FROM "Attempt" WHERE "userId" = learner.id) made`;

/**
 * Attempts are only appended, so most learners need only those made since `last`. One whose earlier
 * work has changed is read afresh. The database tells which, whichever server made the change.
 */
export async function readClass(classId: string, ids: string[], last?: Reading): Promise<Reading> {
  const exerciseIds = (await queryRows(idRow, CLASS_EXERCISES, [classId])).map(({ id }) => id);
  const affected = await affectedBetween(last?.exerciseIds ?? exerciseIds, exerciseIds);
  const census = await queryRows(censusRow, CENSUS, [
    classId,
    ids,
    ids.map((id) => last?.learners.get(id)?.until ?? null),
  ]);
  const learners = new Map<string, LearnerReading>();
  const outdated = [];
  for (const { id, earlierTerms, earlierAttempts, ...now } of census) {
    const before = affected.has(id) ? undefined : last?.learners.get(id);
    const holds = before?.terms === earlierTerms && before.attempts === earlierAttempts;
    const kept = holds ? before : undefined;
    if (kept?.attempts === now.attempts) learners.set(id, kept);
    else outdated.push({ id, since: kept?.until ?? null, until: now.until, now, kept });
  }
  await readMoments(classId, outdated, ({ id, now, kept }, added) =>
    learners.set(id, { ...now, work: replay(added, kept?.work) }),
  );
  return { exerciseIds, learners };
}
