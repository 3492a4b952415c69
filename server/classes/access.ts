import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import type { Assignment, Class } from "../database/generated/client";
import { conflict, missing } from "../http/errors";

export type TaughtAssignment = Assignment & { class: Class };

export function canTeach(viewer: Viewer): boolean {
  return viewer.role === "TEACHER" || viewer.role === "ADMIN";
}

/** A filter on classes. Being an administrator adds none, and losing the teacher's role takes all. */
export function taughtBy(viewer: Viewer): { teachers: { some: { userId: { in: string[] } } } } {
  return { teachers: { some: { userId: { in: canTeach(viewer) ? [viewer.id] : [] } } } };
}

export async function teachesClass(viewer: Viewer, classId: string): Promise<boolean> {
  return (await db().class.count({ where: { id: classId, ...taughtBy(viewer) } })) > 0;
}

export async function requireTaughtClass(viewer: Viewer, classId: string): Promise<Class> {
  const found = await db().class.findFirst({ where: { id: classId, ...taughtBy(viewer) } });
  if (!found) throw missing("class");
  return found;
}

/** Pass `classId` when the address names one too, so that a class's page shows only its own. */
export async function requireTaughtAssignment(
  viewer: Viewer,
  assignmentId: string,
  classId?: string,
): Promise<TaughtAssignment> {
  const found = await db().assignment.findFirst({
    where: { id: assignmentId, classId, class: taughtBy(viewer) },
    include: { class: true },
  });
  if (!found) throw missing("assignment");
  return found;
}

/** For changes that an archived class refuses. */
export async function requireRunningClass(viewer: Viewer, classId: string): Promise<Class> {
  const found = await requireTaughtClass(viewer, classId);
  if (found.archivedAt) throw conflict("This class is archived. Restore it in its settings first.");
  return found;
}
