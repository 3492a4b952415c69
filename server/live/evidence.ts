import type { Prisma } from "../database/generated/client";

/** The idempotency key of an attempt that was a vote starts with this. */
export const VOTE_KEY_PREFIX = "live-";

/**
 * Stores members' first votes as practice attempts. An attempt shows its key, so this waits until
 * the question is revealed or left. A second vote may be a neighbour's opinion, and is not stored.
 */
export async function recordFirstVotes(
  tx: Prisma.TransactionClient,
  questionId: string,
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Attempt" (id, "userId", "idempotencyKey", "exerciseId", "versionId", variant,
      answer, "answerText", verdict, score, detail, diagnosis, explanations, detects,
      "firstTry", withheld, "hintsUsed", "createdAt")
    SELECT gen_random_uuid(), p."userId", ${VOTE_KEY_PREFIX} || q.id, x."exerciseId", q."versionId", q.variant,
      j.answer, j."answerText", j.verdict, j.score, j.detail, j.diagnosis, j.explanations, j.detects,
      NOT EXISTS (SELECT FROM "Attempt" a
        WHERE a."userId" = p."userId" AND a."exerciseId" = x."exerciseId" AND a.variant = q.variant),
      false, 0, v."castAt"
    FROM "LiveVote" v
    JOIN "LiveParticipant" p ON p.id = v."participantId" AND p."userId" IS NOT NULL
    JOIN "LiveQuestion" q ON q.id = v."questionId"
    JOIN "ExerciseVersion" x ON x.id = q."versionId",
    jsonb_populate_record(NULL::"Attempt", v.judged) j
    WHERE v."questionId" = ${questionId} AND v.stage = 1
    ON CONFLICT DO NOTHING`;
}
