import { z } from "zod";
import { CLASS_EXERCISES, CLASS_ITEMS } from "../classes/visible";
import { queryRows } from "../database/rows";
import { readMoments } from "./moments";
import { replay, type Replay } from "./replay";

interface LearnerReading {
  /** A hash of their regrades, and of the time in which their practice is visible. */
  terms: string;
  /** How many attempts they had made, visible or not, and when the last was. */
  attempts: number;
  until: Date | null;
  work: Replay;
}

/** A class's work as it was last read. */
export interface Reading {
  at: number;
  /** Those that the class could know of. */
  exerciseIds: string[];
  /** The attempts whose walks were recent, and are taken into account. */
  walked: ReadonlySet<string>;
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

const walkRow = z.object({ attemptId: z.string(), userId: z.string(), attemptAt: z.date() });

/** Far longer than a walk takes to be stored, or than the clocks of two servers differ. */
const LATELY_MS = 3_600_000;

// Joining every walk of a term to its attempt would take a third of a view's time.
const WALKS_SINCE = `
  SELECT walk."attemptId", a."userId", a."createdAt" AS "attemptAt"
  FROM "Walk" walk JOIN "Attempt" a ON a.id = walk."attemptId"
  WHERE walk."createdAt" > $2 AND a."userId" = ANY($1)`;

const censusRow = z.object({
  id: z.string(),
  terms: z.string(),
  attempts: z.number(),
  earlier: z.number(),
  until: z.date().nullable(),
});

/** For the learners `$2`, last read until `$3`. Counting attempts needs only an index. */
const CENSUS = `
  SELECT learner.id, made.*, md5((
    (SELECT "archivedAt" FROM "Class" WHERE id = $1), e."joinedAt", e."leftAt", regraded.sum)::text) AS terms
  FROM unnest($2::text[], $3::timestamptz[]) AS learner(id, until)
  LEFT JOIN "Enrollment" e ON e."classId" = $1 AND e."userId" = learner.id
  LEFT JOIN (
    SELECT a."userId", sum(hashtextextended(r::text, 0))
    FROM "Regrade" r JOIN "Attempt" a ON a.id = r."attemptId"
    WHERE a."assignmentItemId" IN (SELECT i.id FROM ${CLASS_ITEMS})
    GROUP BY 1) regraded ON regraded."userId" = learner.id,
  LATERAL (
    SELECT count(*)::int AS attempts, max("createdAt") AS until,
      count(*) FILTER (WHERE "createdAt" <= learner.until)::int AS earlier
    FROM "Attempt" WHERE "userId" = learner.id) made`;

/**
 * Attempts are only appended, so most learners need only those made since `last`. One whose earlier
 * work has changed is read afresh. The database tells which, whichever server made the change.
 */
export async function readClass(classId: string, ids: string[], last?: Reading): Promise<Reading> {
  const at = Date.now();
  const untilOf = (id: string): Date | null => last?.learners.get(id)?.until ?? null;
  const [exercises, walks, census] = await Promise.all([
    queryRows(idRow, CLASS_EXERCISES, [classId]),
    queryRows(walkRow, WALKS_SINCE, [ids, new Date((last?.at ?? at) - LATELY_MS)]),
    queryRows(censusRow, CENSUS, [classId, ids, ids.map(untilOf)]),
  ]);
  const exerciseIds = exercises.map(({ id }) => id);
  const changed = await affectedBetween(last?.exerciseIds ?? exerciseIds, exerciseIds);
  for (const { attemptId, userId, attemptAt } of walks) {
    const until = untilOf(userId);
    if (until && attemptAt <= until && !last?.walked.has(attemptId)) changed.add(userId);
  }

  const learners = new Map<string, LearnerReading>();
  const outdated = [];
  for (const { id, earlier, ...now } of census) {
    const before = changed.has(id) ? undefined : last?.learners.get(id);
    const kept = before?.terms === now.terms && before.attempts === earlier ? before : undefined;
    if (kept?.attempts === now.attempts) learners.set(id, kept);
    else outdated.push({ id, since: kept?.until ?? null, until: now.until, now, kept });
  }
  await readMoments(classId, outdated, ({ id, now, kept }, added) =>
    learners.set(id, { ...now, work: replay(added, kept?.work) }),
  );
  return { at, exerciseIds, walked: new Set(walks.map(({ attemptId }) => attemptId)), learners };
}
