import { db } from "../../database/client";
import type { Assignment, LtiActivity, LtiCourse, Prisma } from "../../database/generated/client";
import type { LaunchMessage } from "../launch/message";

/**
 * What an activity holds of its assignment. A platform copies it unchanged into a copied course,
 * and an assignment's copies share it, so the same activity finds the new class's own assignment.
 */
export function originOf({ id, originId }: Pick<Assignment, "id" | "originId">): string {
  return originId ?? id;
}

export function fromOrigin(origin: string): Prisma.AssignmentWhereInput {
  return { OR: [{ id: origin }, { originId: origin }] };
}

export function findActivity(
  course: LtiCourse,
  message: LaunchMessage,
): Promise<LtiActivity | null> {
  const key = { courseId: course.id, resourceLinkId: message.activity?.id ?? "" };
  return db().ltiActivity.findUnique({ where: { courseId_resourceLinkId: key } });
}

/**
 * Records what an opened activity leads to and where its scores go. Null if it leads nowhere yet.
 * `chosenId` is a teacher's choice for an activity that names no assignment of this class.
 */
export async function noteActivity(
  course: LtiCourse,
  message: LaunchMessage,
  now: Date,
  chosenId?: string,
): Promise<LtiActivity | null> {
  const { activity: opened, origin } = message;
  if (!opened) return null;
  const known = await findActivity(course, message);
  const named = origin
    ? await db().assignment.findFirst({ where: { classId: course.classId, ...fromOrigin(origin) } })
    : null;
  const assignmentId = named?.id ?? chosenId ?? known?.assignmentId;
  if (assignmentId === undefined) return null;
  const { lineItemUrl = known?.lineItemUrl ?? null } = message;
  const data = { assignmentId, lineItemUrl, title: opened.title };
  if (!known) {
    await db().ltiActivity.createMany({
      data: { ...data, courseId: course.id, resourceLinkId: opened.id, checkAt: now },
      skipDuplicates: true,
    });
    return findActivity(course, message);
  }
  const moved = lineItemUrl !== known.lineItemUrl;
  if (!moved && assignmentId === known.assignmentId && opened.title === known.title) return known;
  // Another column has none of what was sent.
  const scores = moved ? { deleteMany: {} } : undefined;
  return db().ltiActivity.update({
    where: { id: known.id },
    data: { ...data, scores, checkAt: now, changes: { increment: 1 } },
  });
}
