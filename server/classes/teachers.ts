import { normalLogin } from "../accounts/fields";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { conflict, invalid } from "../http/errors";
import { requireTaughtClass } from "./access";

export interface ClassTeacher {
  id: string;
  name: string;
  email: string | null;
  username: string | null;
}

export async function listTeachers(viewer: Viewer, classId: string): Promise<ClassTeacher[]> {
  await requireTaughtClass(viewer, classId);
  return db().user.findMany({
    where: { teaches: { some: { classId } } },
    select: { id: true, name: true, email: true, username: true },
    orderBy: { name: "asc" },
  });
}

export async function addTeacher(viewer: Viewer, classId: string, typed: string): Promise<void> {
  await requireTaughtClass(viewer, classId);
  const login = normalLogin(typed);
  const teacher = await db().user.findFirst({
    where: {
      OR: [{ email: login }, { username: login }],
      role: { in: ["TEACHER", "ADMIN"] },
      disabled: false,
    },
  });
  if (!teacher) {
    throw invalid(
      "No teacher has that email or username. The administrator can invite them.",
      "login",
    );
  }
  const member = { classId, userId: teacher.id };
  await db().$transaction([
    db().classTeacher.createMany({ data: member, skipDuplicates: true }),
    // A colleague who first joined by the code should not stay among the grades.
    db().enrollment.updateMany({
      where: { ...member, status: { not: "REMOVED" } },
      data: { status: "REMOVED", leftAt: new Date() },
    }),
  ]);
}

export async function removeTeacher(
  viewer: Viewer,
  classId: string,
  userId: string,
): Promise<void> {
  await requireTaughtClass(viewer, classId);
  await db().$transaction(async (tx) => {
    // Two teachers who leave at once must not each count on the other to stay.
    await tx.$executeRaw`SELECT FROM "Class" WHERE id = ${classId} FOR NO KEY UPDATE`;
    await tx.classTeacher.deleteMany({ where: { classId, userId } });
    const staying = await tx.classTeacher.count({
      where: { classId, user: { disabled: false, role: { in: ["TEACHER", "ADMIN"] } } },
    });
    if (staying === 0) throw conflict("A class needs a teacher. Add another one first.");
  });
}
