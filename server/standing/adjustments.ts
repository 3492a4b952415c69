import { z } from "zod";
import type { SectionTimes } from "../assignments/window";
import type { Prisma } from "../database/generated/client";
import { queryRow } from "../database/rows";
import { termsFor, type Adjustments, type ClassTerms, type LearnerTerms } from "./terms";

// A text, as the rows come inside JSON.
const time = z.coerce.date().nullable();
const [assignmentId, userId] = [z.string(), z.string()];

export const adjustmentsRow = z.object({
  sectionTimes: z.array(
    z.object({ assignmentId, sectionId: z.string(), opensAt: time, dueAt: time, closesAt: time }),
  ),
  places: z.array(
    z.object({
      classId: z.string(),
      userId,
      sectionIds: z.array(z.string()),
      extraDays: z.number(),
      extraTimePercent: z.number(),
      extraAttempts: z.number(),
    }),
  ),
  extensions: z.array(
    z.object({ assignmentId, userId, dueAt: time, closesAt: time, extraAttempts: z.number() }),
  ),
  excusals: z.array(z.object({ assignmentId, userId })),
});

type AdjustmentRows = z.infer<typeof adjustmentsRow>;

/** Selects an `adjustmentsRow`. The arguments are SQL conditions on a row called `own`, never input. */
export function adjustmentColumns(assignment: string, course: string, learner: string): string {
  return `
    to_json(ARRAY (SELECT own FROM "SectionDeadline" own WHERE ${assignment})) AS "sectionTimes",
    to_json(ARRAY (SELECT place FROM (
      SELECT own."classId", own."userId", own."sectionIds",
        own."extraDays", own."extraTimePercent", own."extraAttempts"
      FROM "Enrollment" own WHERE ${course} AND ${learner}
        AND cardinality(own."sectionIds") + own."extraDays" + own."extraTimePercent" + own."extraAttempts" > 0
    ) place)) AS places,
    to_json(ARRAY (SELECT own FROM "Extension" own WHERE ${assignment} AND ${learner})) AS extensions,
    to_json(ARRAY (SELECT own FROM "Excusal" own WHERE ${assignment} AND ${learner})) AS excusals`;
}

const ADJUSTMENTS = `SELECT ${adjustmentColumns(
  `own."assignmentId" = ANY($1::text[])`,
  `own."classId" = ANY($2::text[])`,
  `($3::text[] IS NULL OR own."userId" = ANY($3::text[]))`,
)}`;

type Assigned = ClassTerms & { id: string; classId: string };

/** An assignment that knows each learner's terms. */
export interface Adjusted {
  sectionTimes: SectionTimes[];
  /** The learners whose terms may differ from the class's. */
  adjustedIds: () => string[];
  adjustmentsOf: (userId: string) => Adjustments;
  termsOf: (userId: string) => LearnerTerms;
}

function byLearner<T extends { userId: string }>(rows: T[]): Map<string, T> {
  return new Map(rows.map((row) => [row.userId, row]));
}

export function adjust(assignment: Assigned, rows: AdjustmentRows): Adjusted {
  const its = <T extends { assignmentId: string }>(all: T[]) =>
    all.filter((row) => row.assignmentId === assignment.id);
  const sectionTimes = its(rows.sectionTimes);
  const places = byLearner(rows.places.filter(({ classId }) => classId === assignment.classId));
  const [extensions, excusals] = [byLearner(its(rows.extensions)), byLearner(its(rows.excusals))];
  const adjustmentsOf = (id: string): Adjustments => ({
    sectionTimes,
    place: places.get(id),
    extension: extensions.get(id),
    excused: excusals.has(id),
  });
  return {
    sectionTimes,
    adjustedIds: () => [...new Set([...places.keys(), ...extensions.keys(), ...excusals.keys()])],
    adjustmentsOf,
    termsOf: (id) => termsFor(assignment, adjustmentsOf(id)),
  };
}

/** Reads, in one query, all that sets learners apart. With `userIds`, it knows only those learners. */
export async function withAdjustments<A extends Assigned>(
  assignments: readonly A[],
  userIds?: readonly string[],
  tx?: Prisma.TransactionClient,
): Promise<(A & Adjusted)[]> {
  if (assignments.length === 0) return [];
  const ids = [assignments.map(({ id }) => id), assignments.map(({ classId }) => classId)];
  const rows = await queryRow(adjustmentsRow, ADJUSTMENTS, [...ids, userIds ?? null], tx);
  return assignments.map((assignment) => ({ ...assignment, ...adjust(assignment, rows) }));
}

/** `withAdjustments`, for one assignment. */
export async function adjusted<A extends Assigned>(
  assignment: A,
  userIds?: readonly string[],
  tx?: Prisma.TransactionClient,
): Promise<A & Adjusted> {
  const [one] = await withAdjustments([assignment], userIds, tx);
  return one as A & Adjusted;
}
