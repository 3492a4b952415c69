import { z } from "zod";
import type { History } from "@/engine/diagnosis/rank";
import { revealedOnly } from "../attempts/revealed";
import { queryRows } from "../database/rows";
import { VOTE_KEY_PREFIX } from "../live/evidence";
import { beliefsAfter } from "./beliefs";
import { evidenceOf, evidenceRow, type Observation } from "./evidence";
import { EVIDENCE_COLUMNS, REGRADE_JOIN, WALK_JOIN } from "./evidence-columns";
import { learnerAfter, type Learner } from "./learner";

export const historyRow = evidenceRow.extend({
  id: z.string(),
  createdAt: z.date(),
  variant: z.number(),
  withheld: z.boolean(),
  assignmentItemId: z.string().nullable(),
  wasVote: z.boolean(),
});

/** A `historyRow`. It needs the joins of `EVIDENCE_COLUMNS`. */
export const HISTORY_COLUMNS = `
  a.id, a."createdAt", a.variant, a.withheld, a."assignmentItemId",
  a."idempotencyKey" LIKE '${VOTE_KEY_PREFIX}%' AS "wasVote", ${EVIDENCE_COLUMNS}`;

export function observationOf(row: z.infer<typeof historyRow>): Observation {
  const { createdAt: at, variant, assignmentItemId, wasVote } = row;
  const assigned = assignmentItemId !== null || wasVote;
  return Object.assign(evidenceOf(row), { at, variant, assigned });
}

const HISTORY = `
  SELECT ${HISTORY_COLUMNS}
  FROM "Attempt" a ${REGRADE_JOIN} ${WALK_JOIN}
  WHERE a."userId" = $1
  ORDER BY a."createdAt", a.id`;

/** Oldest first, without those whose feedback is still withheld: they would give the verdict away. */
export async function revealedHistory(userId: string | null, now: Date): Promise<Observation[]> {
  if (userId === null) return [];
  const rows = await queryRows(historyRow, { name: "history", text: HISTORY }, [userId]);
  return (await revealedOnly(userId, rows, now)).map(observationOf);
}

/** How likely the learner is to hold each belief. It breaks the ties of a diagnosis. */
export async function loadBeliefChances(userId: string | null, now: Date): Promise<History> {
  const beliefs = Object.entries(beliefsAfter(await revealedHistory(userId, now)));
  return Object.fromEntries(beliefs.map(([id, { probability }]) => [id, probability]));
}

export async function loadLearner(userId: string | null, now: Date): Promise<Learner> {
  return learnerAfter(await revealedHistory(userId, now));
}
