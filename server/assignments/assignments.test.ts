import { beforeAll, expect, test } from "vitest";
import { syncCourse } from "../bank/course";
import { enroll } from "../classes/enrollment";
import { createClassroom, recordAttempt } from "../classes/testing/classroom";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { changeAssignment, createAssignment, deleteAssignment } from "./assignments";
import { grantExtensions, withdrawExtensions } from "./extensions";
import { listHomework } from "./homework";
import { changeItem, listItems } from "./items";
import { overrideScore, withdrawOverride } from "./overrides";

freshDatabase();
beforeAll(syncCourse);

const WEEK = {
  setId: "topic-names",
  opensAt: "2027-01-04T08:00",
  dueAt: "2027-01-10T23:59",
  closesAt: "2027-01-12T23:59",
};
const MONDAY = new Date("2027-01-11T12:00Z");

async function assigned(terms: Partial<Parameters<typeof createAssignment>[2]> = {}) {
  const room = await createClassroom();
  const assignment = await createAssignment(room.teacher, room.course.id, { ...WEEK, ...terms });
  const [item = expect.unreachable()] = await listItems(room.teacher, assignment.id);
  const homework = async (now = MONDAY, who = room.learner) => (await listHomework(who, now))[0];
  return { ...room, assignment, id: assignment.id, item, homework };
}

test.each([
  [{ dueAt: "2027-01-01T10:00" }, "dueAt", /after it opens/],
  [{ closesAt: "2027-01-09T10:00" }, "closesAt", /before it is due/],
  [{ closesAt: "", feedback: "AFTER_CLOSE" as const }, "closesAt", /needs a closing time/],
  [{ dueAt: null, latePenalty: 10 }, "dueAt", /needs a due time/],
])("refuses %j", async (terms, field, message) => {
  await expect(assigned(terms)).rejects.toMatchObject({
    message: expect.stringMatching(message),
    details: { field },
  });
});

test("a change leaves the rest as it was", async () => {
  const { teacher, assignment, id } = await assigned({
    maxAttempts: 2,
    latePenalty: 10,
    opensAt: "2027-01-04T07:00:42Z",
  });
  const changed = await changeAssignment(teacher, id, {
    title: "Week 1",
    opensAt: "2027-01-04T08:00",
  });
  expect(changed).toEqual({
    ...assignment,
    title: "Week 1",
    applied: true,
    scores: [],
    shownKeys: [],
  });
});

test("an extension lifts the late penalty for those who have it", async () => {
  const { teacher, course, learner, id, item, homework } = await assigned({ latePenalty: 50 });
  const [second, third] = [await createUser(), await createUser()];
  for (const one of [learner, second, third]) {
    await enroll(course.id, one.id, MONDAY);
    await recordAttempt(one, item, { createdAt: MONDAY });
  }
  await grantExtensions(teacher, id, {
    userIds: [learner.id, second.id],
    dueAt: "2027-01-11T23:59",
  });
  expect(
    await Promise.all([learner, second, third].map((one) => homework(MONDAY, one))),
  ).toMatchObject([
    { phase: "open", points: 1 },
    { phase: "open", points: 1 },
    { phase: "late", points: 0.5 },
  ]);
  await withdrawExtensions(teacher, id, { userIds: [learner.id] });
  expect(await homework()).toMatchObject({ points: 0.5 });
});

test("an extension that would do nothing, or is for a stranger, is refused", async () => {
  const { teacher, learner, id } = await assigned();
  const grant = (terms: object) =>
    grantExtensions(teacher, id, { userIds: [learner.id], ...terms });
  await expect(grant({})).rejects.toThrow(/Give a later time/);
  await expect(grant({ dueAt: "2027-01-09T10:00" })).rejects.toThrow(/must be later/);
  // Without the set's choices, nobody can run out of attempts.
  await db().assignmentItem.deleteMany({ where: { assignmentId: id, oncePerProgram: true } });
  await expect(grant({ extraAttempts: 1 })).rejects.toThrow(/any number of attempts/);
  await expect(grant({ dueAt: "2027-02-01T10:00", userIds: [teacher.id] })).rejects.toThrow(
    /not in this class/,
  );
});

test("a score is held back with the feedback", async () => {
  const { learner, item, homework } = await assigned({ feedback: "AFTER_CLOSE" });
  await recordAttempt(learner, item, { createdAt: MONDAY });
  expect(await homework()).toMatchObject({ answered: 1, points: null });
  expect(await homework(new Date("2027-01-13"))).toMatchObject({ phase: "closed", points: 1 });
});

test("overriding and dropping can be undone, and answered work cannot be deleted", async () => {
  const { teacher, learner, id, item, homework } = await assigned();
  await recordAttempt(learner, item, { verdict: "WRONG", score: 0 });
  const before = await homework();
  const override = { itemId: item.id, userId: learner.id, reason: "Explained it in class" };
  await expect(overrideScore(teacher, id, { ...override, points: 10 })).rejects.toThrow(
    /can give is 1/,
  );
  await overrideScore(teacher, id, { ...override, points: 0.75 });
  expect(await homework()).toMatchObject({ points: 0.75 });
  const preview = await changeItem(teacher, id, item.id, { dropped: true, preview: true });
  expect(preview).toMatchObject({
    dropped: false,
    applied: false,
    scores: [{ before: 0.75, after: 0 }],
  });
  await changeItem(teacher, id, item.id, { dropped: true });
  expect(await homework()).toMatchObject({ points: null, possible: (before?.possible ?? 0) - 1 });
  await changeItem(teacher, id, item.id, { dropped: false });
  await withdrawOverride(teacher, id, override);
  expect(await homework()).toEqual(before);
  await expect(deleteAssignment(teacher, id)).rejects.toMatchObject({ status: 409 });
});

test("one's own assignment is no way into another's exercises", async () => {
  const [mine, theirs] = [await assigned(), await assigned()];
  await expect(
    changeItem(mine.teacher, mine.id, theirs.item.id, { dropped: true }),
  ).rejects.toMatchObject({ status: 404 });
});
