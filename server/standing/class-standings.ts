import { z } from "zod";
import { earlierAttemptRow, EARLIER_COLUMNS } from "../attempts/store";
import type { Version } from "../bank/versions";
import type { Prisma } from "../database/generated/client";
import { queryRows } from "../database/rows";
import { withAdjustments } from "./adjustments";
import { totalOf, type Total } from "./grade";
import { programsOf } from "./programs";
import { standingOf, type ItemStanding } from "./standing";
import type { LearnerTerms } from "./terms";

const attemptRow = earlierAttemptRow.extend({ userId: z.string() });

export type StoredAttempt = z.infer<typeof attemptRow>;

export interface LearnerStanding {
  userId: string;
  assignment: { id: string; title: string };
  terms: LearnerTerms;
  /** As the teacher sees it. */
  total: Total;
  items: { id: string; title: string; attempts: StoredAttempt[]; standing: ItemStanding }[];
}

export interface Scope {
  assignments: Prisma.AssignmentWhereInput;
  /** Without it, everyone. */
  userIds?: string[];
}

const ATTEMPTS = `
  SELECT ${EARLIER_COLUMNS}, "userId" FROM "Attempt" made
  WHERE "assignmentItemId" = ANY($1::text[]) AND ($2::text[] IS NULL OR "userId" = ANY($2::text[]))
  ORDER BY "createdAt", number`;

function groupBy<T>(rows: T[], keyOf: (row: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const row of rows) if (!groups.get(keyOf(row))?.push(row)) groups.set(keyOf(row), [row]);
  return groups;
}

/** How everyone with work or an excusal in the scope stands, by assignment and learner, as a transaction sees it. */
export async function classStandings(
  tx: Prisma.TransactionClient,
  { assignments: where, userIds }: Scope,
  versions: ReadonlyMap<string, Version>,
  now: Date,
  counted: (attempt: StoredAttempt) => boolean = () => true,
): Promise<Map<string, LearnerStanding>> {
  const theirs = { userId: userIds && { in: userIds } };
  // A transaction takes one query at a time, and Prisma would load several relations at once.
  const assignments = await tx.assignment.findMany({ where, include: { class: true } });
  const standings = new Map<string, LearnerStanding>();
  for (const assignment of await withAdjustments(assignments, userIds, tx)) {
    const { id, title } = assignment;
    const items = await tx.assignmentItem.findMany({
      where: { assignmentId: id },
      include: { version: { select: { title: true } } },
    });
    const overrides = await tx.scoreOverride.findMany({
      where: { item: { assignmentId: id }, ...theirs },
    });
    const overrideOf = new Map(overrides.map((row) => [`${row.itemId} ${row.userId}`, row]));
    const values = [items.map((item) => item.id), userIds ?? null];
    const made = (await queryRows(attemptRow, ATTEMPTS, values, tx)).filter(counted);
    const attemptsOf = groupBy(made, (row) => `${row.assignmentItemId} ${row.userId}`);
    const withWork = [...made, ...overrides].map((row) => row.userId);
    const excused = assignment.adjustedIds().filter((who) => assignment.adjustmentsOf(who).excused);
    for (const userId of new Set([...withWork, ...excused])) {
      const terms = assignment.termsOf(userId);
      const own = items.map((item) => {
        const version = versions.get(item.versionId);
        if (!version) throw new Error(`Version ${item.versionId} was not loaded.`);
        const attempts = attemptsOf.get(`${item.id} ${userId}`) ?? [];
        const override = overrideOf.get(`${item.id} ${userId}`);
        const work = { item, attempts, override, programs: programsOf(item, version, userId) };
        const standing = standingOf(terms, work, now);
        return { id: item.id, title: item.version.title, attempts, standing };
      });
      const grades = own.map(({ standing }) => standing.grade);
      standings.set(`${id} ${userId}`, {
        userId,
        terms,
        assignment: { id, title },
        items: own,
        total: totalOf(terms, grades),
      });
    }
  }
  return standings;
}
