import { randomUUID } from "node:crypto";
import { z } from "zod";
import { execute, queryRows } from "../database/rows";
import { Verdict } from "../database/generated/enums";
import { storable } from "../http/body";
import type { AttemptRow } from "./row";

export const earlierAttemptRow = z.object({
  id: z.string(),
  idempotencyKey: z.string(),
  variant: z.number(),
  verdict: z.enum(Verdict),
  withheld: z.boolean(),
  assignmentItemId: z.string().nullable(),
});

export type EarlierAttempt = z.infer<typeof earlierAttemptRow>;

/** Selects `EarlierAttempt`s, oldest first. The arguments are SQL expressions, never input. */
export function earlierQuery(userId: string, exerciseId: string): string {
  return `
    SELECT id, "idempotencyKey", variant, verdict, withheld, "assignmentItemId" FROM "Attempt"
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

const APPEND = {
  name: "append-attempt",
  text: `
    INSERT INTO "Attempt" (${COLUMNS})
    SELECT ${COLUMNS} FROM json_populate_record(NULL::"Attempt", $1)
    ON CONFLICT DO NOTHING`,
};

/** Resolves once committed, to the new id. Null if its key or its turn is already taken. */
export async function appendAttempt(row: AttemptRow): Promise<string | null> {
  const id = randomUUID();
  // A program may print what PostgreSQL cannot store.
  const json = JSON.stringify({ ...row, id }, (_, value: unknown) =>
    typeof value === "string" ? storable(value) : value,
  );
  return (await execute(APPEND, [json])) === 1 ? id : null;
}
