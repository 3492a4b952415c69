import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { conflict, missing } from "../http/errors";
import { endEnrollment, enroll, findEnrollment } from "./enrollment";

export interface Membership {
  classId: string;
  name: string;
  teachers: string[];
  invited: boolean;
  archived: boolean;
}

export async function listMemberships(viewer: Viewer): Promise<Membership[]> {
  const enrollments = await db().enrollment.findMany({
    where: {
      userId: viewer.id,
      OR: [{ status: "ACTIVE" }, { status: "INVITED", class: { archivedAt: null } }],
    },
    include: { class: { include: { teachers: { select: { user: { select: { name: true } } } } } } },
    orderBy: [{ class: { archivedAt: "desc" } }, { class: { createdAt: "desc" } }],
  });
  return enrollments.map(({ classId, status, class: { name, teachers, archivedAt } }) => ({
    classId,
    name,
    teachers: teachers.map(({ user }) => user.name),
    invited: status === "INVITED",
    archived: archivedAt !== null,
  }));
}

export async function acceptInvitation(
  viewer: Viewer,
  classId: string,
  now = new Date(),
): Promise<void> {
  const invitation = await db().enrollment.findFirst({
    where: { classId, userId: viewer.id, status: { not: "REMOVED" } },
    include: { class: true },
  });
  if (!invitation) throw missing("invitation");
  if (invitation.class.archivedAt) throw conflict("This class has ended.");
  await enroll(classId, viewer.id, now);
}

/** Also declines an invitation. */
export async function leaveClass(viewer: Viewer, classId: string, now = new Date()): Promise<void> {
  const enrollment = await findEnrollment(classId, viewer.id);
  if (!enrollment) throw missing("class");
  await endEnrollment(enrollment, viewer.id, now);
}
