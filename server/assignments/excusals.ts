import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtAssignment } from "../classes/access";
import { requireEnrolled } from "../classes/enrollment";
import type { chosenLearners } from "../classes/inputs";
import { db } from "../database/client";
import { changeGrades, type Effects } from "../history/change-grades";
import { actOn } from "../history/record";

export async function listExcused(
  viewer: Viewer,
  assignmentId: string,
): Promise<{ id: string; name: string }[]> {
  await requireTaughtAssignment(viewer, assignmentId);
  return db().user.findMany({
    where: { excusals: { some: { assignmentId } } },
    select: { id: true, name: true },
    orderBy: { name: "asc" },
  });
}

/** Their answers are kept either way, and count again once the excusal is withdrawn. */
export async function setExcused(
  viewer: Viewer,
  assignmentId: string,
  { userIds, preview }: z.infer<typeof chosenLearners>,
  excused: boolean,
  now = new Date(),
): Promise<Effects> {
  const assignment = await requireTaughtAssignment(viewer, assignmentId);
  if (excused) await requireEnrolled(assignment.classId, userIds);
  const act = actOn(assignment, viewer, excused ? "excusal.grant" : "excusal.withdraw", now);
  return changeGrades({ ...act, userIds, preview }, async (tx) => {
    const where = { assignmentId, userId: { in: userIds } };
    const were = new Set((await tx.excusal.findMany({ where })).map(({ userId }) => userId));
    const changing = [...new Set(userIds)].filter((userId) => were.has(userId) !== excused);
    if (excused)
      await tx.excusal.createMany({ data: changing.map((userId) => ({ assignmentId, userId })) });
    else await tx.excusal.deleteMany({ where });
    return changing.map((userId) => ({
      userId,
      field: "excused",
      before: !excused,
      after: excused,
    }));
  });
}
