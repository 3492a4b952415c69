import type { Viewer } from "../accounts/viewer";
import { requireTaughtClass } from "../classes/access";
import { db } from "../database/client";
import type { Prisma } from "../database/generated/client";
import type { Paged } from "../dashboards/paging";
import { containing } from "../database/like";
import { storable } from "../http/body";
import type { Action, Field } from "./names";

export interface PastChange {
  userId: string | null;
  name: string | null;
  field: Field;
  about: string | null;
  before: string | null;
  after: string | null;
}

export interface PastAct {
  id: string;
  at: Date;
  /** Null for the command line, and for an account that has been erased. */
  actor: { id: string; name: string } | null;
  action: Action;
  assignmentId: string | null;
  about: string | null;
  changes: PastChange[];
}

export interface HistoryQuery {
  page?: string;
  /** Part of the name of someone whom a change concerned. */
  q?: string;
  learner?: string;
  assignment?: string;
}

const PAGE_SIZE = 25;

/** With `concerning`, only the acts that changed something for those people, and only their part. */
async function readActs(
  scope: Prisma.HistoryEventWhereInput,
  concerning: Prisma.HistoryChangeWhereInput | null,
  asked?: string,
): Promise<Paged<PastAct>> {
  // An act whose only changes went with an erased account has nothing left to tell.
  const where = { ...scope, changes: { some: concerning ?? {} } };
  const total = await db().historyEvent.count({ where });
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(asked)) || 1));
  const events = await db().historyEvent.findMany({
    where,
    orderBy: [{ at: "desc" }, { id: "desc" }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
    omit: { classId: true, actorId: true },
    include: {
      actor: { select: { id: true, name: true } },
      changes: {
        where: concerning ? { OR: [concerning, { userId: null }] } : {},
        orderBy: { position: "asc" },
        omit: { eventId: true, position: true },
      },
    },
  });
  const rows = events.map((event) => {
    const { action, actor, changes } = event as PastAct;
    // Someone who declines has never shown the teachers their account's name.
    const name = action === "enrollment.decline" ? changes[0]?.name : null;
    return { ...(event as PastAct), actor: actor && { ...actor, name: name ?? actor.name } };
  });
  return { rows, page, pages, total };
}

/** Newest first. */
export async function classHistory(
  viewer: Viewer,
  classId: string,
  { page, q, learner, assignment }: HistoryQuery,
): Promise<Paged<PastAct>> {
  await requireTaughtClass(viewer, classId);
  const [text, userId, assignmentId] = [q, learner, assignment].map((given) =>
    storable(given ?? ""),
  );
  const words = text?.split(/[\s,]+/).filter(Boolean) ?? [];
  const AND: Prisma.HistoryChangeWhereInput[] = [
    ...words.map((word) => ({ name: containing(word) })),
    ...(userId ? [{ userId }] : []),
  ];
  const scope = { classId, assignmentId: assignmentId || undefined };
  return readActs(scope, AND.length > 0 ? { AND } : null, page);
}

/** The changes to an account's role and access. The caller authorises. */
export function accountHistory(userId: string): Promise<Paged<PastAct>> {
  return readActs({ classId: null }, { userId });
}
