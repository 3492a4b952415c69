import { requireVersion } from "../bank/versions";
import { db } from "../database/client";
import type { Assignment, AssignmentItem, Prisma } from "../database/generated/client";
import { withAdjustments } from "./adjustments";
import type { Work } from "./grade";
import { programsOf } from "./programs";
import { standingOf, type ItemStanding, type TakenAttempt } from "./standing";
import type { LearnerTerms } from "./terms";

export interface OwnItem extends Work<TakenAttempt & { id: string }> {
  item: AssignmentItem & { version: { title: string } };
  override: { points: number; reason: string } | undefined;
}

export interface OwnAssignment {
  userId: string;
  assignment: Assignment;
  terms: LearnerTerms;
  /** In order, dropped ones too. */
  items: OwnItem[];
}

/** One learner's terms and work on some assignments, by due time. The caller authorises. */
export async function ownWork(
  userId: string,
  where: Prisma.AssignmentWhereInput,
  items: Prisma.AssignmentItemWhereInput = {},
): Promise<OwnAssignment[]> {
  const own = { where: { userId } };
  const attempt = { id: true, variant: true, verdict: true, score: true, withheld: true };
  const found = await db().assignment.findMany({
    where,
    orderBy: [{ dueAt: "asc" }, { opensAt: "asc" }],
    include: {
      class: { select: { archivedAt: true, timeZone: true } },
      items: {
        where: items,
        orderBy: { position: "asc" },
        include: {
          version: { select: { title: true } },
          overrides: own,
          attempts: {
            ...own,
            orderBy: [{ createdAt: "asc" }, { number: "asc" }],
            select: { ...attempt, createdAt: true, regrade: true, shownKey: true },
          },
        },
      },
    },
  });
  return (await withAdjustments(found, [userId])).map(({ items: rows, ...assignment }) => ({
    userId,
    assignment,
    terms: assignment.termsOf(userId),
    items: rows.map(({ attempts, overrides: [override], ...item }) => ({
      item,
      override,
      attempts: attempts.map(({ shownKey, ...rest }) => ({ ...rest, keyShown: shownKey !== null })),
    })),
  }));
}

export async function ownStandings(
  { userId, terms, items }: OwnAssignment,
  now: Date,
): Promise<(OwnItem & { standing: ItemStanding })[]> {
  return Promise.all(
    items.map(async (work) => {
      const version = await requireVersion(work.item.versionId);
      const programs = programsOf(work.item, version, userId);
      const standing = standingOf(terms, { ...work, programs }, now);
      return { ...work, standing };
    }),
  );
}
