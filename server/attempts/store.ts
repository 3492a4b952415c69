import { randomUUID } from "node:crypto";
import { z } from "zod";
import { execute, queryRows } from "../database/rows";
import { Verdict } from "../database/generated/enums";
import { storableJson } from "../http/body";
import type { AttemptRow } from "./row";

const result = z.object({ verdict: z.enum(Verdict), score: z.number() });

export const earlierAttemptRow = result.extend({
  id: z.string(),
  idempotencyKey: z.string(),
  variant: z.number(),
  // It is a string when the row is nested in JSON.
  createdAt: z.coerce.date(),
  regrade: result.nullable(),
  keyShown: z.boolean(),
  withheld: z.boolean(),
  assignmentItemId: z.string().nullable(),
});

export type EarlierAttempt = z.infer<typeof earlierAttemptRow>;

/** An `EarlierAttempt`, from an attempt called `made`. */
export const EARLIER_COLUMNS = `
  made.id, "idempotencyKey", variant, verdict, score, withheld, "assignmentItemId", made."createdAt",
  (SELECT json_build_object('verdict', r.verdict, 'score', r.score)
    FROM "Regrade" r WHERE r."attemptId" = made.id) AS regrade,
  EXISTS (SELECT FROM "ShownKey" WHERE "attemptId" = made.id) AS "keyShown"`;

/** Selects `EarlierAttempt`s, oldest first. The arguments are SQL expressions, never input. */
export function earlierQuery(userId: string, exerciseId: string): string {
  return `
    SELECT ${EARLIER_COLUMNS} FROM "Attempt" made
    WHERE "userId" = ${userId} AND "exerciseId" = ${exerciseId} ORDER BY "createdAt", number`;
}

// Prepared statements, here and below: taking an answer is the path that must stay fast.
const EARLIER = { name: "earlier-attempts", text: earlierQuery("$1", "$2") };

/** A learner's attempts at an exercise, in practice and in assignments, oldest first. */
export async function earlierAttempts(
  userId: string | undefined,
  exerciseId: string,
): Promise<EarlierAttempt[]> {
  if (userId === undefined) return [];
  return queryRows(earlierAttemptRow, EARLIER, [userId, exerciseId]);
}

const COLUMNS = `
  id, "userId", "idempotencyKey", "exerciseId", "versionId", variant, "assignmentItemId", number,
  answer, "answerText", verdict, score, detail, diagnosis, explanations, detects, "firstTry",
  withheld, confidence, "hintsUsed", "createdAt"`;

// A regrade locks the item to change its version. So an answer is either stored before that, and
// is regraded, or is refused here for having been judged against the old version.
const APPEND = {
  name: "append-attempt",
  text: `
    INSERT INTO "Attempt" (${COLUMNS})
    SELECT ${COLUMNS} FROM json_populate_record(NULL::"Attempt", $1) sent
    WHERE sent."assignmentItemId" IS NULL OR EXISTS (
      SELECT FROM "AssignmentItem" i
      WHERE i.id = sent."assignmentItemId" AND i."versionId" = sent."versionId" FOR KEY SHARE)
    ON CONFLICT DO NOTHING`,
};

/** Resolves once committed, to the new id. Null if its key or its turn is taken, or its version is gone. */
export async function appendAttempt(row: AttemptRow): Promise<string | null> {
  const id = randomUUID();
  // A program may print what PostgreSQL cannot store.
  const json = storableJson({ ...row, id });
  return (await execute(APPEND, [json])) === 1 ? id : null;
}
