import { z } from "zod";
import { roundPoints, type ScoredAttempt } from "../assignments/scoring";
import { db } from "../database/client";
import { queryRows } from "../database/rows";
import type { Prisma } from "../database/generated/client";
import { REGRADE_JOIN } from "../progress/evidence-columns";
import { withAdjustments, type Adjusted } from "../standing/adjustments";
import { gradeOf, totalOf, worthOf, type Grade, type Total } from "../standing/grade";
import type { LearnerTerms } from "../standing/terms";
import type { Person } from "./learners";
import { LEARNER_JOIN, PACKED, packedColumn, unpack } from "./packed";

const WITH_RULES = {
  class: { select: { archivedAt: true, timeZone: true } },
  items: {
    orderBy: { position: "asc" },
    include: { version: { select: { title: true } }, overrides: true },
  },
} as const;

export type GradedAssignment = Prisma.AssignmentGetPayload<{ include: typeof WITH_RULES }> &
  Adjusted;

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
  terms: LearnerTerms;
}

/** What a gradebook gets. Missing work can be a zero only once it counts, so never when excused. */
export function gradebookCell({ points, items }: Marks, missing: "blank" | "zero"): number | null {
  return points ?? (missing === "zero" && items.some(({ counts }) => counts) ? 0 : null);
}

const scoreRow = z.object({ itemId: z.string(), score: z.number(), ...packedColumn });

const SCORES = `
  SELECT a."assignmentItemId" AS "itemId", coalesce(r.score, a.score) AS score, ${PACKED}
  FROM "Attempt" a ${LEARNER_JOIN} ${REGRADE_JOIN}
  WHERE a."assignmentItemId" = ANY($1)
  GROUP BY 1, 2`;

export async function gradedAssignments(
  where: Prisma.AssignmentWhereInput,
): Promise<GradedAssignment[]> {
  const assignments = await db().assignment.findMany({
    where,
    include: WITH_RULES,
    orderBy: [{ opensAt: "asc" }, { createdAt: "asc" }],
  });
  return withAdjustments(assignments);
}

/** A filter on assignments: those that have opened for the class or for any section. */
export function openedBy(now: Date): Prisma.AssignmentWhereInput {
  const opened = { opensAt: { lte: now } };
  return { OR: [opened, { sectionDeadlines: { some: opened } }] };
}

export function openedAssignments(classId: string, now: Date): Promise<GradedAssignment[]> {
  return gradedAssignments({ classId, ...openedBy(now) });
}

export function possibleOf({ items, gradebookPoints }: GradedAssignment): number {
  const points = items.reduce((sum, item) => sum + (item.dropped ? 0 : item.points), 0);
  return worthOf(gradebookPoints, roundPoints(points));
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
    const overrides = assignment.items.map((item) => byUser(item.overrides));
    return (userId: string, index: number): Marks => {
      const terms = assignment.termsOf(userId);
      const items = assignment.items.map((item, place) => {
        const made = attempts.get(item.id)?.[index] ?? [];
        const override = overrides[place]?.get(userId);
        return Object.assign(gradeOf(terms, { item, attempts: made, override }, now), {
          attempts: made.length,
          best: made.reduce((best, { score }) => Math.max(best, score), 0),
        });
      });
      const extended = Boolean(assignment.adjustmentsOf(userId).extension);
      return { ...totalOf(terms, items), items, extended, terms };
    };
  });
  return learners.map((learner, index) => ({
    ...learner,
    marks: markers.map((marksOf) => marksOf(learner.id, index)),
  }));
}
