import { expect, test } from "vitest";
import { db } from "@/server/database/client";
import { freshDatabase } from "@/server/database/testing/database";
import { createSchool } from "@/server/database/testing/school";
import { createUser } from "@/server/database/testing/users";
import { removeExpired } from "@/server/operations/housekeeping";
import { adoptGuest, GUEST_DAYS } from "./guests";
import { deleteAccount, eraseAccount } from "./deletion";
import { collectPersonalData } from "./personal-data";

freshDatabase();
const now = new Date();

test("the download has the answers, but no hash and no result that is held back", async () => {
  const { learnerId, itemId, attempt } = await createSchool();
  await db().user.update({ where: { id: learnerId }, data: { passwordHash: "the-hash" } });
  await attempt(learnerId, { explanations: ["shown"] });
  await attempt(learnerId, {
    explanations: ["hidden"],
    answerText: "[2]",
    assignmentItemId: itemId,
    number: 1,
    withheld: true,
  });
  const text = JSON.stringify(await collectPersonalData(learnerId, now));
  expect(text).toMatch(/Programming 1.*"\[1\]".*shown.*"\[2\]"/);
  expect(text).not.toMatch(/hidden|the-hash/);
  expect(text.match(/"verdict"/g)).toHaveLength(1);
});

test("a teacher's leaving keeps the learners' work, and erasing a learner takes theirs", async () => {
  const { teacherId, learnerId, classId, exerciseId, itemId, attempt } = await createSchool();
  await attempt(learnerId, { assignmentItemId: itemId, number: 1 });
  await deleteAccount(teacherId, now);
  expect(await db().class.findUnique({ where: { id: classId } })).toMatchObject({
    archivedAt: now,
    joinOpen: false,
  });
  expect(await db().attempt.count({ where: { exerciseId } })).toBe(1);
  await eraseAccount(learnerId, (await createUser({ role: "ADMIN" })).id, now);
  expect(await db().attempt.count({ where: { exerciseId } })).toBe(0);
  expect(await db().enrollment.count({ where: { classId } })).toBe(0);
});

test("what nobody used goes with its teacher, and a shared class goes on", async () => {
  const [alone, shared] = [await createSchool(), await createSchool()];
  await db().classTeacher.create({ data: { classId: shared.classId, userId: alone.teacherId } });
  await deleteAccount(alone.teacherId, now);
  expect(await db().class.findUnique({ where: { id: alone.classId } })).toBeNull();
  expect(await db().exercise.findUnique({ where: { id: alone.exerciseId } })).toBeNull();
  expect(await db().class.findUnique({ where: { id: shared.classId } })).toMatchObject({
    archivedAt: null,
  });
});

test("a teacher's leaving keeps a class with only points for taking part, and others' images", async () => {
  const { teacherId, learnerId: userId, classId, itemId } = await createSchool();
  await db().scoreOverride.create({ data: { itemId, userId, points: 1, reason: "Took part" } });
  const [own = "", shared = ""] = ["a", "b"].map((digit) => `${digit.repeat(32)}.png`);
  await db().image.createMany({
    data: [own, shared].map((name) => ({ name, bytes: Uint8Array.of(0) })),
  });
  const shown = (name: string) => `![A list](images/${name})`;
  await db().exerciseDraft.createMany({
    data: [
      { ownerId: teacherId, markdown: shown(own) + shown(shared) },
      { ownerId: (await createUser({ role: "TEACHER" })).id, markdown: shown(shared) },
    ],
  });
  await deleteAccount(teacherId, now);
  expect(await db().class.findUnique({ where: { id: classId } })).toMatchObject({
    archivedAt: now,
  });
  expect(await db().image.findMany()).toMatchObject([{ name: shared }]);
});

test("a guest's answers move once, and a program met before is no first try", async () => {
  const { learnerId, teacherId, attempt } = await createSchool();
  const guest = await createUser({ role: "GUEST" });
  await attempt(learnerId, { idempotencyKey: "sent twice", createdAt: new Date(0) });
  await attempt(guest.id, { idempotencyKey: "sent twice" });
  await attempt(guest.id, { createdAt: new Date(1) });
  await attempt(guest.id, { variant: 1 });
  await Promise.all([adoptGuest(guest.id, learnerId), adoptGuest(guest.id, learnerId)]);
  const attempts = await db().attempt.findMany({
    where: { userId: learnerId },
    orderBy: { createdAt: "asc" },
  });
  expect(attempts.map(({ firstTry }) => firstTry)).toEqual([true, false, true]);
  expect(await db().user.findUnique({ where: { id: guest.id } })).toBeNull();

  await adoptGuest(learnerId, teacherId);
  expect(await db().attempt.count({ where: { userId: learnerId } })).toBe(3);
});

test("only guests expire, and what they shared stays", async () => {
  const lastSeenAt = new Date(now.getTime() - (GUEST_DAYS + 1) * 86_400_000);
  const [stale, ...kept] = await Promise.all([
    createUser({ role: "GUEST", lastSeenAt }),
    createUser({ role: "GUEST" }),
    createUser({ lastSeenAt }),
  ]);
  await db().sharedProgram.create({ data: { source: "a = 1", ownerId: stale.id } });
  await removeExpired(now);
  expect(await db().user.findUnique({ where: { id: stale.id } })).toBeNull();
  expect(await db().user.count({ where: { id: { in: kept.map(({ id }) => id) } } })).toBe(2);
  expect(await db().sharedProgram.count()).toBe(1);
});
