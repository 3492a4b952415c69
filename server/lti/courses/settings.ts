import { z } from "zod";
import type { Viewer } from "../../accounts/viewer";
import { requireRunningClass, requireTaughtClass } from "../../classes/access";
import { db } from "../../database/client";
import type { LtiCourse } from "../../database/generated/client";
import { missing } from "../../http/errors";
import { checkScoresSoon, retryScores } from "../scores/changes";

export const courseChange = z
  .object({ missingIsZero: z.boolean(), syncRoster: z.literal(true) })
  .partial();

export const activityChange = z
  .object({ sending: z.boolean(), sendAgain: z.enum(["failed", "all"]) })
  .partial();

async function requireCourse(viewer: Viewer, classId: string): Promise<LtiCourse> {
  await requireTaughtClass(viewer, classId);
  const course = await db().ltiCourse.findUnique({ where: { classId } });
  if (!course) throw missing("course for this class");
  return course;
}

export async function changeCourse(
  viewer: Viewer,
  classId: string,
  { missingIsZero, syncRoster }: z.infer<typeof courseChange>,
  now: Date,
): Promise<void> {
  const { id } = await requireCourse(viewer, classId);
  if (syncRoster) await requireRunningClass(viewer, classId);
  await db().$transaction(async (tx) => {
    const data = { missingIsZero, rosterDueAt: syncRoster && now };
    await tx.ltiCourse.update({ where: { id }, data });
    await checkScoresSoon(tx, { classId });
  });
}

/** The class keeps its people and their work, and the gradebook what it was sent. */
export async function unlinkCourse(viewer: Viewer, classId: string): Promise<void> {
  const { id } = await requireCourse(viewer, classId);
  await db().ltiCourse.deleteMany({ where: { id } });
}

export async function changeActivity(
  viewer: Viewer,
  classId: string,
  activityId: string,
  { sending, sendAgain }: z.infer<typeof activityChange>,
  now: Date,
): Promise<void> {
  const { id: courseId } = await requireCourse(viewer, classId);
  const { count } = await db().ltiActivity.updateMany({
    where: { id: activityId, courseId },
    data: { sending, checkAt: now, changes: { increment: 1 } },
  });
  if (count === 0) throw missing("activity");
  if (sendAgain) await retryScores({ activityId }, now);
  if (sendAgain === "all") {
    await db().ltiScore.updateMany({
      where: { activityId, points: { not: null }, member: { role: "LEARNER" } },
      data: { sendAt: now },
    });
  }
}
