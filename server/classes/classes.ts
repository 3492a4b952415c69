import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import type { Class, Prisma } from "../database/generated/client";
import { changeGrades } from "../history/change-grades";
import { recordAct } from "../history/record";
import { conflict } from "../http/errors";
import { checkScoresSoon } from "../lti/scores/changes";
import { requireTaughtClass, taughtBy } from "./access";
import type { classChange, newClass } from "./inputs";
import { newJoinCode } from "./join-code";

export type ClassSummary = Class & { learners: number; assignments: number };

async function listClasses(where: Prisma.ClassWhereInput): Promise<ClassSummary[]> {
  const classes = await db().class.findMany({
    where,
    orderBy: { createdAt: "desc" },
    include: {
      _count: { select: { enrollments: { where: { status: "ACTIVE" } }, assignments: true } },
    },
  });
  return classes.map(({ _count, ...rest }) => ({
    ...rest,
    learners: _count.enrollments,
    assignments: _count.assignments,
  }));
}

export function listTaughtClasses(viewer: Viewer): Promise<ClassSummary[]> {
  return listClasses(taughtBy(viewer));
}

export function listAssistedClasses(viewer: Viewer): Promise<ClassSummary[]> {
  return listClasses({ assistants: { some: { userId: viewer.id } } });
}

export function createClass(viewer: Viewer, input: z.infer<typeof newClass>): Promise<Class> {
  return db().class.create({
    data: { ...input, joinCode: newJoinCode(), teachers: { create: { userId: viewer.id } } },
  });
}

export async function changeClass(
  viewer: Viewer,
  classId: string,
  { archived, ...change }: z.infer<typeof classChange>,
  now = new Date(),
): Promise<Class> {
  const current = await requireTaughtClass(viewer, classId);
  const archivedAt = (archived ?? current.archivedAt) ? (current.archivedAt ?? now) : null;
  const where = { id: classId };
  const update = async (tx: Prisma.TransactionClient) => {
    await tx.class.update({ where, data: { ...change, archivedAt } });
    // Archiving makes missing work count, and the zone decides how long extra days are.
    await checkScoresSoon(tx, { classId });
    return [{ field: "archived", before: !!current.archivedAt, after: !!archivedAt } as const];
  };
  const act = { actorId: viewer.id, classId, at: now };
  // Restoring lets learners answer again, who may have seen keys in the meantime.
  if (current.archivedAt && !archivedAt)
    await changeGrades({ ...act, action: "class.restore" }, update);
  else
    await db().$transaction(async (tx) =>
      recordAct(tx, { ...act, action: "class.archive" }, await update(tx)),
    );
  return db().class.findUniqueOrThrow({ where });
}

export async function renewJoinCode(viewer: Viewer, classId: string): Promise<Class> {
  await requireTaughtClass(viewer, classId);
  return db().class.update({ where: { id: classId }, data: { joinCode: newJoinCode() } });
}

export async function deleteClass(viewer: Viewer, classId: string): Promise<void> {
  await requireTaughtClass(viewer, classId);
  const { count } = await db().class.deleteMany({
    where: { id: classId, assignments: { none: { items: { some: { attempts: { some: {} } } } } } },
  });
  if (count === 0) throw conflict("Learners have answered in this class. Archive it instead.");
}
