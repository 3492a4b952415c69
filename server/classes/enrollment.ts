import { db } from "../database/client";
import type { Enrollment } from "../database/generated/client";

export function findEnrollment(classId: string, userId: string): Promise<Enrollment | null> {
  return db().enrollment.findUnique({ where: { classId_userId: { classId, userId } } });
}

/**
 * Teachers see practice since `joinedAt`. For someone who comes back it starts afresh if they
 * practised while away, since that practice is not the teachers' to see.
 */
export async function enroll(classId: string, userId: string, now: Date): Promise<void> {
  const before = await findEnrollment(classId, userId);
  if (before?.status === "ACTIVE") return;
  const practisedAway =
    before?.leftAt &&
    (await db().attempt.findFirst({
      where: { userId, assignmentItemId: null, createdAt: { gt: before.leftAt } },
      select: { id: true },
    }));
  const joinedAt = practisedAway ? now : (before?.joinedAt ?? now);
  const active = { status: "ACTIVE", joinedAt, leftAt: null, barred: false } as const;
  await db().enrollment.upsert({
    where: { classId_userId: { classId, userId } },
    create: { classId, userId, ...active },
    update: active,
  });
}

/** Attempts stay, and count again if the learner comes back. */
export async function endEnrollment(
  { classId, userId, status, leftAt }: Enrollment,
  by: "teacher" | "learner",
  now: Date,
): Promise<void> {
  if (status === "REMOVED") return;
  const wasIn = status === "ACTIVE";
  await db().enrollment.update({
    where: { classId_userId: { classId, userId } },
    data: { status: "REMOVED", leftAt: wasIn ? now : leftAt, barred: wasIn && by === "teacher" },
  });
}
