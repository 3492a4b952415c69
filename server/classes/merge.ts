import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import type { Enrollment, Prisma, User } from "../database/generated/client";
import { changeGrades, type Effects } from "../history/change-grades";
import type { Change } from "../history/record";
import { invalid, missing } from "../http/errors";
import { describeIdentifiers, type RosterIdentifiers } from "../rosters/identifiers";
import { requireTaughtClass } from "./access";
import type { learnerMerge } from "./inputs";
import { VISIBLE_ATTEMPTS } from "./visible";

type Client = Prisma.TransactionClient;
type Member = Enrollment & { user: User };

export interface MergeOutcome extends Effects {
  /** Answers to the class's assignments that move. */
  moved: number;
  /** Exercises that both had answered, as "assignment: exercise". All those attempts count. */
  answeredTwice: string[];
}

async function requireMember(tx: Client, classId: string, userId: string): Promise<Member> {
  const member = await tx.enrollment.findUnique({
    where: { classId_userId: { classId, userId } },
    include: { user: true },
  });
  if (!member) throw missing("learner in this class");
  return member;
}

/** Attempts at one item are numbered again by time, as if one learner had made them. */
async function moveAttempts(tx: Client, kept: Member, other: Member): Promise<void> {
  const { classId, userId } = kept;
  const inClass = { assignmentItem: { assignment: { classId } } };
  const both = { userId: { in: [userId, other.userId] } };
  await tx.attempt.updateMany({ where: { ...both, ...inClass }, data: { number: null } });
  // Practice is the person's own. It moves only where no other class could be reading it.
  const alone = (await tx.enrollment.count({ where: { userId: other.userId } })) === 1;
  await tx.$executeRawUnsafe(
    `UPDATE "Attempt" moved SET "userId" = $3,
       "idempotencyKey" = moved."idempotencyKey" || ' ' || moved."userId"
     WHERE moved.id IN (
       SELECT a.id FROM ${VISIBLE_ATTEMPTS}
       WHERE e."userId" = $2 AND ($4::boolean OR a."assignmentItemId" IS NOT NULL))`,
    ...[classId, other.userId, userId, alone],
  );
  await tx.$executeRaw`
    UPDATE "Attempt" a SET number = turn.number, "firstTry" = a."firstTry" AND turn.sighting = 1
    FROM (
      SELECT made.id,
        row_number() OVER (PARTITION BY i.id ORDER BY made."createdAt", made.id) AS number,
        row_number() OVER (PARTITION BY i.id, made.variant ORDER BY made."createdAt", made.id) AS sighting
      FROM "Attempt" made
      JOIN "AssignmentItem" i ON i.id = made."assignmentItemId"
      JOIN "Assignment" s ON s.id = i."assignmentId" AND s."classId" = ${classId}
      WHERE made."userId" = ${userId}) turn
    WHERE turn.id = a.id`;
}

/** Of two overrides the later holds. Of two extensions, the more generous part of each. An excusal of either holds. */
async function moveAdjustments(tx: Client, { classId, userId }: Member, other: Member) {
  const overrides = { item: { assignment: { classId } }, userId: { in: [userId, other.userId] } };
  const byTime = await tx.scoreOverride.findMany({
    where: overrides,
    orderBy: { createdAt: "asc" },
  });
  await tx.scoreOverride.deleteMany({ where: overrides });
  await tx.scoreOverride.createMany({
    data: [...new Map(byTime.map((row) => [row.itemId, { ...row, userId }])).values()],
  });
  await tx.$executeRaw`
    INSERT INTO "Extension" AS x ("assignmentId", "userId", "dueAt", "closesAt", "extraAttempts")
    SELECT o."assignmentId", ${userId}, o."dueAt", o."closesAt", o."extraAttempts"
    FROM "Extension" o JOIN "Assignment" s ON s.id = o."assignmentId" AND s."classId" = ${classId}
    WHERE o."userId" = ${other.userId}
    ON CONFLICT ("assignmentId", "userId") DO UPDATE SET
      "dueAt" = greatest(x."dueAt", excluded."dueAt"),
      "closesAt" = greatest(x."closesAt", excluded."closesAt"),
      "extraAttempts" = greatest(x."extraAttempts", excluded."extraAttempts")`;
  await tx.extension.deleteMany({ where: { userId: other.userId, assignment: { classId } } });
  const excusals = { where: { userId: other.userId, assignment: { classId } } };
  await tx.excusal.createMany({
    data: (await tx.excusal.findMany(excusals)).map((row) => ({ ...row, userId })),
    skipDuplicates: true,
  });
  await tx.excusal.deleteMany(excusals);
  const round = { classId, participants: { none: { userId } } };
  await tx.liveParticipant.updateMany({ where: { userId: other.userId, round }, data: { userId } });
}

async function movePlace(tx: Client, kept: Member, other: Member): Promise<Change[]> {
  const { classId, userId } = kept;
  const [own, theirs] = [kept.identifiers, other.identifiers] as RosterIdentifiers[];
  const identifiers = { ...theirs, ...own };
  // Of an account that never joined, the class knows nothing.
  const account = other.joinedAt ? other.user : null;
  const practisedBefore = await tx.attempt.count({
    where: { userId, assignmentItemId: null, createdAt: { lt: kept.joinedAt ?? undefined } },
  });
  const isEarlier = other.joinedAt && kept.joinedAt && other.joinedAt < kept.joinedAt;
  await moveAttempts(tx, kept, other);
  await tx.enrollment.update({
    where: { classId_userId: { classId, userId } },
    data: {
      identifiers,
      // Practice from before this account joined stays private.
      joinedAt: isEarlier && practisedBefore === 0 ? other.joinedAt : kept.joinedAt,
      formerEmail: kept.formerEmail ?? account?.email ?? other.formerEmail,
      formerUsername: kept.formerUsername ?? account?.username ?? other.formerUsername,
      distinctFrom: [...kept.distinctFrom, ...other.distinctFrom],
      sectionIds: [...new Set([...kept.sectionIds, ...other.sectionIds])],
      extraDays: Math.max(kept.extraDays, other.extraDays),
      extraTimePercent: Math.max(kept.extraTimePercent, other.extraTimePercent),
      extraAttempts: Math.max(kept.extraAttempts, other.extraAttempts),
    },
  });
  await tx.enrollment.delete({ where: { classId_userId: { classId, userId: other.userId } } });
  const known = {
    name: account?.name,
    email: account?.email ?? other.formerEmail ?? undefined,
    username: account?.username ?? other.formerUsername ?? undefined,
    ...theirs,
  };
  return [
    {
      userId,
      field: "merged",
      before: null,
      after: describeIdentifiers(known) ?? "Another account",
    },
    {
      userId,
      field: "identifiers",
      before: describeIdentifiers(own),
      after: describeIdentifiers(identifiers),
    },
  ];
}

/** Its next launch would bring the account back, and a teacher may not point a launch at another. */
async function leaveCourse(tx: Client, classId: string, userId: string): Promise<void> {
  const where = { userId, course: { classId } };
  if (await tx.ltiMember.count({ where: { ...where, role: { not: null } } })) {
    const message =
      "Keep the account that the learning system opens. If it opens both, first remove one from the course there.";
    throw invalid(message, "keep");
  }
  await tx.ltiMember.deleteMany({ where });
}

/** The class's history follows the person. An account that nobody can enter any more goes. */
async function forget(tx: Client, classId: string, from: string, to: string): Promise<void> {
  await tx.historyChange.updateMany({
    where: { userId: from, event: { classId } },
    data: { userId: to },
  });
  const own = ["enrollment.join", "enrollment.leave", "account.delete"];
  await tx.historyEvent.updateMany({
    where: { actorId: from, classId, action: { in: own } },
    data: { actorId: to },
  });
  await tx.user.deleteMany({
    where: {
      id: from,
      role: "LEARNER",
      passwordHash: null,
      OR: [{ createdById: { not: null } }, { deletedAt: { not: null } }],
      identities: { none: {} },
      enrollments: { none: {} },
      attempts: { none: {} },
      acts: { none: {} },
      assists: { none: {} },
    },
  });
}

async function answeredByBoth(classId: string, userIds: string[]): Promise<string[]> {
  const items = await db().assignmentItem.findMany({
    where: {
      assignment: { classId },
      AND: userIds.map((userId) => ({ attempts: { some: { userId } } })),
    },
    select: { assignment: { select: { title: true } }, version: { select: { title: true } } },
    orderBy: [{ assignment: { opensAt: "asc" } }, { position: "asc" }],
  });
  return items.map(({ assignment, version }) => `${assignment.title}: ${version.title}`);
}

/** Makes two of a class's rows one. Nothing that either account did for another class moves. */
export async function mergeLearners(
  viewer: Viewer,
  classId: string,
  { keep, merge, preview }: z.infer<typeof learnerMerge>,
  now = new Date(),
): Promise<MergeOutcome> {
  await requireTaughtClass(viewer, classId);
  if (keep === merge) throw invalid("Choose two different learners.", "merge");
  const userIds = [keep, merge];
  const answeredTwice = await answeredByBoth(classId, userIds);
  const moved = await db().attempt.count({
    where: { userId: merge, assignmentItem: { assignment: { classId } } },
  });
  const effects = await changeGrades(
    { actorId: viewer.id, action: "merge", classId, at: now, userIds, preview },
    async (tx) => {
      await tx.$executeRaw`SELECT FROM "User" WHERE id IN (${keep}, ${merge}) ORDER BY id FOR UPDATE`;
      const kept = await requireMember(tx, classId, keep);
      const other = await requireMember(tx, classId, merge);
      if (kept.status !== "ACTIVE")
        throw invalid("Keep an account that is in the class now.", "keep");
      if (kept.user.deletedAt && !other.user.deletedAt && other.status === "ACTIVE")
        throw invalid("That account is deleted. Keep the other one.", "keep");
      await leaveCourse(tx, classId, merge);
      await moveAdjustments(tx, kept, other);
      return movePlace(tx, kept, other);
    },
    (tx) => forget(tx, classId, merge, keep),
  );
  return { ...effects, moved, answeredTwice };
}
