import { randomUUID } from "node:crypto";
import { db } from "@/server/database/client";
import type { Prisma, User } from "@/server/database/generated/client";
import { recordAct } from "@/server/history/record";
import { log } from "@/server/operations/log";
import { deleteUnusedImages, imagesUsedBy } from "../authoring/images";
import { refuseLastAdministrator } from "./roles";

type Client = Prisma.TransactionClient;

/** Classes with answers or with points that a teacher gave: this person's, or else anyone's. */
function holdingWorkOf(userId?: string): Prisma.ClassWhereInput {
  const theirs = { some: { userId } };
  return {
    assignments: {
      some: { items: { some: { OR: [{ attempts: theirs }, { overrides: theirs }] } } },
    },
  };
}

/** The names of the classes that would keep this person's work if they deleted their account. */
export async function classesKeepingWork(userId: string): Promise<string[]> {
  const classes = await db().class.findMany({
    where: holdingWorkOf(userId),
    orderBy: { name: "asc" },
  });
  return classes.map(({ name }) => name);
}

/** The lock makes an answer in flight either land first or fail. Null if the account is gone. */
async function lockAccount(client: Client, id: string): Promise<User | null> {
  await refuseLastAdministrator(client, id);
  await client.$executeRaw`SELECT FROM "User" WHERE id = ${id} FOR UPDATE`;
  return client.user.findUnique({ where: { id } });
}

/** Other people's work outlives a teacher: classes and exercises that hold any are archived. */
async function retireTeaching(client: Client, id: string, now: Date): Promise<void> {
  const taughtAlone = { teachers: { some: { userId: id }, every: { userId: id } } };
  await client.class.deleteMany({ where: { ...taughtAlone, NOT: holdingWorkOf() } });
  await client.class.updateMany({
    where: { ...taughtAlone, archivedAt: null },
    data: { archivedAt: now, joinOpen: false },
  });
  const images = await imagesUsedBy(client, id);
  await client.exerciseDraft.deleteMany({ where: { ownerId: id } });
  await client.exercise.deleteMany({
    where: { ownerId: id, attempts: { none: {} }, assignmentItems: { none: {} } },
  });
  await client.exercise.updateMany({
    where: { ownerId: id, archivedAt: null },
    data: { archivedAt: now },
  });
  await deleteUnusedImages(client, images);
}

function classesOf(client: Client, userId: string): Promise<{ id: string }[]> {
  const joined = { enrollments: { some: { userId, joinedAt: { not: null } } } };
  return client.class.findMany({
    where: {
      OR: [joined, { teachers: { some: { userId } } }, { assistants: { some: { userId } } }],
    },
    select: { id: true },
  });
}

/**
 * Leaves a bare row under the same id, with the classes' records. They are moved out, the account
 * is deleted and the id is taken back, so a table added later is deleted unless it is named here.
 */
async function leaveRecords(client: Client, user: User, classIds: string[], now: Date) {
  const { id, name, email, username, simulated } = user;
  const to = { userId: randomUUID() };
  // A launch from a learning system can open the account again, but not its old sessions.
  const closed = { disabled: true, deletedAt: now, sessionVersion: user.sessionVersion + 1 };
  await client.user.create({
    data: { id: to.userId, role: "LEARNER", name, simulated, ...closed },
  });
  const inClasses = { classId: { in: classIds } };
  await client.attempt.updateMany({ where: { userId: id }, data: to });
  await client.scoreOverride.updateMany({ where: { userId: id }, data: to });
  await client.extension.updateMany({ where: { userId: id, assignment: inClasses }, data: to });
  await client.excusal.updateMany({ where: { userId: id, assignment: inClasses }, data: to });
  await client.enrollment.updateMany({
    where: { userId: id, ...inClasses },
    data: { ...to, formerEmail: email ?? undefined, formerUsername: username ?? undefined },
  });
  await client.ltiMember.updateMany({
    where: { userId: id, course: inClasses, OR: [{ role: "LEARNER" }, { role: null }] },
    data: to,
  });
  await client.historyChange.updateMany({ where: { userId: id, event: inClasses }, data: to });
  await client.historyEvent.updateMany({
    where: { actorId: id, ...inClasses },
    data: { actorId: to.userId },
  });
  await client.user.delete({ where: { id } });
  await client.user.update({ where: { id: to.userId }, data: { id } });
}

/**
 * By its owner. Work for a class is the class's record, and so is what a teacher changed there:
 * both stay under the person's name. Everything else goes.
 */
export async function deleteAccount(id: string, now: Date): Promise<void> {
  await db().$transaction(async (client) => {
    const user = await lockAccount(client, id);
    if (!user) return;
    await client.attempt.deleteMany({ where: { userId: id, assignmentItemId: null } });
    await retireTeaching(client, id, now);
    const changedOthers = { actorId: id, NOT: { changes: { every: { userId: id } } } };
    const assigned = { actorId: id, assignmentId: { not: null } };
    const keeping = await client.class.findMany({
      where: { OR: [holdingWorkOf(id), { history: { some: { OR: [changedOthers, assigned] } } }] },
      select: { id: true },
    });
    const classIds = keeping.map((course) => course.id);
    for (const { id: classId } of await classesOf(client, id)) {
      const userId = classIds.includes(classId) ? id : undefined;
      await recordAct(client, { actorId: id, action: "account.delete", classId, at: now }, [
        { userId, field: "account", before: "open", after: "deleted" },
      ]);
    }
    if (classIds.length > 0) await leaveRecords(client, user, classIds, now);
    else await client.user.delete({ where: { id } });
  });
  log.info({ userId: id }, "account deleted");
}

/** By the administrator. Everything goes, and each class's history says only that someone's did. */
export async function eraseAccount(id: string, actorId: string, now: Date): Promise<void> {
  await db().$transaction(async (client) => {
    const user = await lockAccount(client, id);
    if (!user) return;
    await client.attempt.deleteMany({ where: { userId: id } });
    await retireTeaching(client, id, now);
    for (const { id: classId } of await classesOf(client, id)) {
      await recordAct(client, { actorId, action: "account.erase", classId, at: now }, [
        { field: "account", before: user.deletedAt ? "deleted" : "open", after: "erased" },
      ]);
    }
    await client.user.delete({ where: { id } });
  });
  log.info({ userId: id }, "account erased");
}
