import { normalLogin } from "../accounts/fields";
import { havingLogin } from "../accounts/registration";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { recordAct } from "../history/record";
import { conflict, invalid } from "../http/errors";
import { CAN_TEACH, lockClass, requireTaughtClass } from "./access";
import { leaveLearners } from "./enrollment";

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

export async function addTeacher(
  viewer: Viewer,
  classId: string,
  typed: string,
  now = new Date(),
): Promise<void> {
  await requireTaughtClass(viewer, classId);
  const teacher = await db().user.findFirst({
    where: { ...havingLogin(normalLogin(typed)), ...CAN_TEACH },
  });
  if (!teacher) {
    throw invalid(
      "No teacher has that email or username. The administrator can invite them.",
      "login",
    );
  }
  const member = { classId, userId: teacher.id };
  await db().$transaction(async (tx) => {
    const added = await tx.classTeacher.createMany({ data: member, skipDuplicates: true });

    const wasLearner = await leaveLearners(tx, member, now);
    const promoted = await tx.classAssistant.deleteMany({ where: member });
    if (added.count === 0) return;
    const act = { actorId: viewer.id, action: "teacher.add", classId, at: now } as const;
    const before = promoted.count > 0 ? "ASSISTANT" : wasLearner ? "LEARNER" : null;
    await recordAct(tx, act, [{ userId: teacher.id, field: "role", before, after: "TEACHER" }]);
  });
}

export async function removeTeacher(
  viewer: Viewer,
  classId: string,
  userId: string,
  now = new Date(),
): Promise<void> {
  await requireTaughtClass(viewer, classId);
  await db().$transaction(async (tx) => {
    // Two teachers who leave at once must not each count on the other to stay.
    await lockClass(tx, classId);
    const { count } = await tx.classTeacher.deleteMany({ where: { classId, userId } });
    if (count === 0) return;
    const act = { actorId: viewer.id, action: "teacher.remove", classId, at: now } as const;
    await recordAct(tx, act, [{ userId, field: "role", before: "TEACHER", after: null }]);
    const staying = await tx.classTeacher.count({ where: { classId, user: CAN_TEACH } });
    if (staying === 0) throw conflict("A class needs a teacher. Add another one first.");
  });
}
