import { randomUUID } from "node:crypto";
import { pool } from "../database/client";
import type { Attempt } from "../database/generated/client";
import { storable } from "../http/body";
import type { AttemptRow } from "./row";

export type EarlierAttempt = Pick<
  Attempt,
  "id" | "idempotencyKey" | "variant" | "verdict" | "withheld" | "assignmentItemId"
>;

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
  return (await pool().query<EarlierAttempt>({ ...EARLIER, values: [userId, exerciseId] })).rows;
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
  return (await pool().query({ ...APPEND, values: [json] })).rowCount === 1 ? id : null;
}
