import { db } from "../../database/client";
import type { Prisma } from "../../database/generated/client";
import { execute } from "../../database/rows";

/** Answers come in bursts, and one check serves a whole burst. */
const SETTLING_MS = 3000;

// The routes and the worker are bundled apart.
const shared = globalThis as { namesakeAnswered?: Set<string> };
const answered = (shared.namesakeAnswered ??= new Set());

/**
 * All that an answer pays for the gradebook. A note that dies with its process loses nothing:
 * scores are worked out from the attempts, and also at each start and every hour.
 */
export function noteAnswer(assignmentId: string): void {
  answered.add(assignmentId);
}

export async function storeAnswerNotes(now: Date): Promise<void> {
  const ids = [...answered];
  if (ids.length === 0) return;
  answered.clear();
  await execute(
    `UPDATE "LtiActivity" SET "checkAt" = least("checkAt", $2), changes = changes + 1
     WHERE "assignmentId" = ANY($1)`,
    [ids, new Date(+now + SETTLING_MS)],
  ).catch((error: unknown) => {
    ids.forEach(noteAnswer);
    throw error;
  });
}

/** Call it in the transaction that changes grades. Nothing more is sent until they are checked. */
export async function checkScoresSoon(
  client: Prisma.TransactionClient,
  assignment: Prisma.AssignmentWhereInput,
): Promise<void> {
  await client.ltiActivity.updateMany({
    where: { assignment },
    // Due by the clock of every server.
    data: { checkAt: new Date(0), changes: { increment: 1 } },
  });
}

/** Tries again at once with those of the scores that did not get through. */
export async function retryScores(where: Prisma.LtiScoreWhereInput, now: Date): Promise<void> {
  await db().ltiScore.updateMany({
    where: { ...where, problem: { not: null } },
    data: { sendAt: now, tries: 0 },
  });
}
