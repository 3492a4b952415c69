import { db } from "../database/client";
import type { Enrollment, Prisma } from "../database/generated/client";
import { recordAct, type Change } from "../history/record";
import { invalid } from "../http/errors";

export function findEnrollment(classId: string, userId: string): Promise<Enrollment | null> {
  return db().enrollment.findUnique({ where: { classId_userId: { classId, userId } } });
}

export async function requireEnrolled(classId: string, userIds: string[]): Promise<void> {
  const enrolled = await db().enrollment.count({
    where: { classId, status: "ACTIVE", userId: { in: userIds } },
  });
  if (enrolled < new Set(userIds).size)
    throw invalid("One of those learners is not in this class.");
}

type Place = Pick<Enrollment, "status" | "barred" | "joinedAt">;

function placeName(place: Place | null): string | null {
  if (!place) return null;
  if (place.status !== "REMOVED") return place.status === "ACTIVE" ? "enrolled" : "invited";
  return place.barred ? "removed" : place.joinedAt ? "left" : "declined";
}

export function enrollmentChange(
  userId: string,
  before: Place | null,
  after: Place | null,
): Change {
  return { userId, field: "enrollment", before: placeName(before), after: placeName(after) };
}

/**
 * Teachers see practice since `joinedAt`. For someone who comes back it starts afresh if they
 * practised while away, since that practice is not the teachers' to see.
 */
export async function joiningAt(
  before: Enrollment | null,
  now: Date,
  client: Prisma.TransactionClient = db(),
): Promise<Place & { leftAt: null }> {
  const practisedAway =
    before?.leftAt &&
    (await client.attempt.findFirst({
      where: { userId: before.userId, assignmentItemId: null, createdAt: { gt: before.leftAt } },
      select: { id: true },
    }));
  const joinedAt = practisedAway ? now : (before?.joinedAt ?? now);
  return { status: "ACTIVE", joinedAt, leftAt: null, barred: false };
}

export async function enroll(
  classId: string,
  userId: string,
  now: Date,
  actorId = userId,
): Promise<void> {
  const before = await findEnrollment(classId, userId);
  if (before?.status === "ACTIVE") return;
  const active = await joiningAt(before, now);
  await db().$transaction(async (tx) => {
    await tx.enrollment.upsert({
      where: { classId_userId: { classId, userId } },
      create: { classId, userId, ...active },
      update: active,
    });
    const action = actorId === userId ? "enrollment.join" : "enrollment.restore";
    const act = { actorId, action, classId, at: now } as const;
    await recordAct(tx, act, [enrollmentChange(userId, before, active)]);
  });
}

/** Attempts stay, and count again if the learner comes back. The actor is they or a teacher. */
export async function endEnrollment(before: Enrollment, actorId: string, now: Date): Promise<void> {
  const { classId, userId, status, leftAt, joinedAt } = before;
  if (status === "REMOVED") return;
  const [wasIn, byTeacher] = [status === "ACTIVE", actorId !== userId];
  await db().$transaction(async (tx) => {
    const after = await tx.enrollment.update({
      where: { classId_userId: { classId, userId } },
      data: { status: "REMOVED", leftAt: wasIn ? now : leftAt, barred: wasIn && byTeacher },
    });
    const own = joinedAt ? "enrollment.leave" : "enrollment.decline";
    const act = {
      actorId,
      action: byTeacher ? "enrollment.remove" : own,
      classId,
      at: now,
    } as const;
    await recordAct(tx, act, [enrollmentChange(userId, before, after)]);
  });
}

/** Someone who now teaches or assists must not stay among the grades. False if they were no learner. */
export async function leaveLearners(
  tx: Prisma.TransactionClient,
  member: { classId: string; userId: string },
  now: Date,
): Promise<boolean> {
  const { count } = await tx.enrollment.updateMany({
    where: { ...member, status: { not: "REMOVED" } },
    data: { status: "REMOVED", leftAt: now },
  });
  return count > 0;
}
