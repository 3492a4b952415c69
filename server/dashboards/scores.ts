import { z } from "zod";
import { totalScore, type ScoredAttempt } from "../assignments/scoring";
import { db } from "../database/client";
import { queryRows } from "../database/rows";
import type { Prisma } from "../database/generated/client";
import { REGRADE_JOIN } from "../progress/evidence-columns";
import { gradeOf, totalOf, type Grade, type Total } from "../standing/grade";
import { termsFor } from "../standing/terms";
import type { Person } from "./learners";
import { LEARNER_JOIN, PACKED, packedColumn, unpack } from "./packed";

const WITH_RULES = {
  class: { select: { archivedAt: true } },
  extensions: true,
  items: {
    orderBy: { position: "asc" },
    include: { version: { select: { title: true } }, overrides: true },
  },
} as const;

export type GradedAssignment = Prisma.AssignmentGetPayload<{ include: typeof WITH_RULES }>;

export interface Mark extends Grade {
  attempts: number;
  /** The highest score of any attempt, from 0 to 1, before any penalty. */
  best: number;
}

/** One learner's on one assignment. */
export interface Marks extends Total {
  /** In the assignment's order. */
  items: Mark[];
  extended: boolean;
}

const scoreRow = z.object({ itemId: z.string(), score: z.number(), ...packedColumn });

const SCORES = `
  SELECT a."assignmentItemId" AS "itemId", coalesce(r.score, a.score) AS score, ${PACKED}
  FROM "Attempt" a ${LEARNER_JOIN} ${REGRADE_JOIN}
  WHERE a."assignmentItemId" = ANY($1)
  GROUP BY 1, 2`;

export function gradedAssignments(where: Prisma.AssignmentWhereInput): Promise<GradedAssignment[]> {
  return db().assignment.findMany({
    where,
    include: WITH_RULES,
    orderBy: [{ opensAt: "asc" }, { createdAt: "asc" }],
  });
}

export function openedAssignments(classId: string, now: Date): Promise<GradedAssignment[]> {
  return gradedAssignments({ classId, opensAt: { lte: now } });
}

export function possibleOf({ items }: GradedAssignment): number {
  return totalScore(
    items.map(({ points, dropped }) => ({
      ...{ points: null, late: false, overridden: false },
      possible: dropped ? 0 : points,
    })),
  ).possible;
}

/** By item id, then by the learner's index. */
async function attemptsOn(itemIds: string[], learners: readonly Person[]) {
  const rows = await queryRows(scoreRow, SCORES, [itemIds, learners.map(({ id }) => id)]);
  const attempts = new Map(itemIds.map((id) => [id, learners.map((): ScoredAttempt[] => [])]));
  for (const { itemId, score, packed } of rows) {
    const byLearner = attempts.get(itemId);
    unpack(packed, (index, time) => byLearner?.[index]?.push({ score, createdAt: new Date(time) }));
  }
  return attempts;
}

function byUser<T extends { userId: string }>(rows: T[]): Map<string, T> {
  return new Map(rows.map((row) => [row.userId, row]));
}

/** Each learner's `marks` follow `assignments`. */
export async function scoresOf<L extends Person>(
  assignments: readonly GradedAssignment[],
  learners: readonly L[],
  now: Date,
): Promise<(L & { marks: Marks[] })[]> {
  const itemIds = assignments.flatMap(({ items }) => items.map(({ id }) => id));
  const attempts = await attemptsOn(itemIds, learners);
  const markers = assignments.map((assignment) => {
    const extensions = byUser(assignment.extensions);
    const overrides = assignment.items.map((item) => byUser(item.overrides));
    return (userId: string, index: number): Marks => {
      const terms = termsFor(assignment, { extension: extensions.get(userId) });
      const items = assignment.items.map((item, place) => {
        const made = attempts.get(item.id)?.[index] ?? [];
        const override = overrides[place]?.get(userId);
        return Object.assign(gradeOf(terms, { item, attempts: made, override }, now), {
          attempts: made.length,
          best: made.reduce((best, { score }) => Math.max(best, score), 0),
        });
      });
      return { ...totalOf(items), items, extended: extensions.has(userId) };
    };
  });
  return learners.map((learner, index) => ({
    ...learner,
    marks: markers.map((marksOf) => marksOf(learner.id, index)),
  }));
}
