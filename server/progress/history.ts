import { z } from "zod";
import { revealedOnly } from "../attempts/revealed";
import { queryRows } from "../database/rows";
import { evidenceOf, evidenceRow, type Observation } from "./evidence";
import { EVIDENCE_COLUMNS, REGRADE_JOIN, WALK_JOIN } from "./evidence-columns";
import { learnerAfter, type Learner } from "./learner";

export interface PastAttempt extends Observation {
  id: string;
}

export const historyRow = evidenceRow.extend({
  id: z.string(),
  createdAt: z.date(),
  variant: z.number(),
  withheld: z.boolean(),
  assignmentItemId: z.string().nullable(),
});

export function observationOf(row: z.infer<typeof historyRow>): Observation {
  const { createdAt: at, variant, assignmentItemId } = row;
  return Object.assign(evidenceOf(row), { at, variant, assigned: assignmentItemId !== null });
}

const HISTORY = `
  SELECT a.id, a."createdAt", a.variant, a.withheld, a."assignmentItemId", ${EVIDENCE_COLUMNS}
  FROM "Attempt" a ${REGRADE_JOIN} ${WALK_JOIN}
  WHERE a."userId" = $1
  ORDER BY a."createdAt", a.id`;

/** Oldest first, without those whose feedback is still withheld: they would give the verdict away. */
export async function revealedHistory(userId: string | null, now: Date): Promise<PastAttempt[]> {
  if (userId === null) return [];
  const rows = await queryRows(historyRow, { name: "history", text: HISTORY }, [userId]);
  const revealed = await revealedOnly(userId, rows, now);
  return revealed.map((row) => Object.assign(observationOf(row), { id: row.id }));
}

export async function loadLearner(userId: string | null, now: Date): Promise<Learner> {
  return learnerAfter(await revealedHistory(userId, now));
}
