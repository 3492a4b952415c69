import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import type { Assignment, Class, Prisma } from "../database/generated/client";
import { conflict, missing } from "../http/errors";

export type TaughtAssignment = Assignment & { class: Class };

export function canTeach(viewer: Pick<Viewer, "role">): boolean {
  return viewer.role === "TEACHER" || viewer.role === "ADMIN";
}

/** `canTeach`, as a filter on accounts that are not disabled. */
export const CAN_TEACH: Prisma.UserWhereInput = {
  role: { in: ["TEACHER", "ADMIN"] },
  disabled: false,
};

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

/** Until the transaction ends, other changes to the class's grades or teachers wait here. */
export async function lockClass(tx: Prisma.TransactionClient, classId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Class" WHERE id = ${classId} FOR NO KEY UPDATE`;
}

/** The ids of a class's teachers and assistants, who stay out of its grades. */
export async function staffOf(
  client: Prisma.TransactionClient,
  classId: string,
): Promise<Set<string>> {
  const teachers = await client.classTeacher.findMany({ where: { classId } });
  const assistants = await client.classAssistant.findMany({ where: { classId } });
  return new Set([...teachers, ...assistants].map(({ userId }) => userId));
}
