import { beforeAll, describe, expect, test } from "vitest";
import { createAssignment, listAssignments } from "../assignments/assignments";
import { listHomework } from "../assignments/homework";
import { listItems } from "../assignments/items";
import { syncCourse } from "../bank/course";
import { db } from "../database/client";
import type { User } from "../database/generated/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { requireTaughtClass } from "./access";
import { changeClass, deleteClass, listTaughtClasses, renewJoinCode } from "./classes";
import { copyClass } from "./copy";
import { findEnrollment } from "./enrollment";
import { canOpenAssignment, joinClass } from "./joining";
import { listLearners, removeLearner, restoreLearner } from "./learners";
import { acceptInvitation, leaveClass } from "./memberships";
import { addTeacher, removeTeacher } from "./teachers";
import { type Classroom, createClassroom, recordAttempt } from "./testing/classroom";

freshDatabase();
beforeAll(syncCourse);

const join = (viewer: User, code: string, now?: Date) =>
  joinClass({ viewer, address: "school" }, code, now);

async function firstItem({ teacher, course }: Classroom) {
  const { id } = await createAssignment(teacher, course.id, { setId: "topic-names" });
  return (await listItems(teacher, id))[0] ?? expect.unreachable();
}

test("only its teachers see a class: not an administrator, nor one who has lost the role", async () => {
  const { teacher, course, learner } = await createClassroom();
  const outsiders = [
    learner,
    await createUser({ role: "TEACHER" }),
    await createUser({ role: "ADMIN" }),
    { ...teacher, role: "LEARNER" as const },
  ];
  for (const outsider of outsiders) {
    await expect(requireTaughtClass(outsider, course.id)).rejects.toMatchObject({ status: 404 });
    expect(await listTaughtClasses(outsider)).toEqual([]);
  }
  expect(await listTaughtClasses(teacher)).toMatchObject([{ id: course.id, learners: 1 }]);
});

describe("joining", () => {
  test("takes the code as people type it, and twice is once", async () => {
    const { course } = await createClassroom();
    const newcomer = await createUser();
    const [first, later] = [new Date("2027-01-01"), new Date("2027-02-01")];
    await join(newcomer, ` ${course.joinCode.toLowerCase().replace(/^..../, "$&-")} `, first);
    await join(newcomer, `https://school.example/join/${course.joinCode}?assignment=1`, later);
    expect(await findEnrollment(course.id, newcomer.id)).toMatchObject({
      status: "ACTIVE",
      joinedAt: first,
    });
  });

  test("ends with a new code, a closed class or an archived one, but shared links go on for members", async () => {
    const room = await createClassroom();
    const { teacher, course, learner } = room;
    const { assignmentId } = await firstItem(room);
    const newcomer = await createUser();
    const { joinCode } = await renewJoinCode(teacher, course.id);
    await expect(join(newcomer, course.joinCode)).rejects.toThrow(/No class has this code/);
    await changeClass(teacher, course.id, { joinOpen: false });
    await expect(join(newcomer, joinCode)).rejects.toThrow(/not taking new learners/);
    await changeClass(teacher, course.id, { joinOpen: true, archived: true });
    await expect(join(newcomer, joinCode)).rejects.toThrow(/has ended/);
    expect(await canOpenAssignment(learner, assignmentId)).toBe(true);
    expect(await canOpenAssignment(newcomer, assignmentId)).toBe(false);
  });

  test("is refused after ten wrong codes, for that person alone", async () => {
    const { course } = await createClassroom();
    const guesser = await createUser();
    for (let guess = 0; guess < 10; guess++)
      await expect(join(guesser, "AAAA")).rejects.toMatchObject({ status: 404 });
    await expect(join(guesser, course.joinCode)).rejects.toMatchObject({ status: 429 });
    expect(await join(await createUser(), course.joinCode)).toEqual({ classId: course.id });
  });
});

test("a removed learner keeps their work, and only a teacher lets them back", async () => {
  const room = await createClassroom();
  const { teacher, course, learner } = room;
  await recordAttempt(learner, await firstItem(room));
  await removeLearner(teacher, course.id, learner.id);
  expect(await listHomework(learner)).toEqual([]);
  await leaveClass(learner, course.id);
  await expect(join(learner, course.joinCode)).rejects.toThrow(/A teacher removed you/);
  await expect(acceptInvitation(learner, course.id)).rejects.toMatchObject({ status: 404 });
  await restoreLearner(teacher, course.id, learner.id);
  expect(await listHomework(learner)).toMatchObject([{ answered: 1, points: 1 }]);
});

test("a learner who left is only invited back, and practice done meanwhile stays private", async () => {
  const room = await createClassroom();
  const { teacher, course, learner } = room;
  await leaveClass(learner, course.id, new Date("2026-02-01"));
  await recordAttempt(learner, await firstItem(room), {
    assignmentItemId: null,
    createdAt: new Date("2026-03-01"),
  });
  await restoreLearner(teacher, course.id, learner.id);
  expect(await listLearners(teacher, course.id)).toMatchObject([{ standing: "invited" }]);
  await acceptInvitation(learner, course.id, new Date("2026-04-01"));
  expect(await findEnrollment(course.id, learner.id)).toMatchObject({
    joinedAt: new Date("2026-04-01"),
    leftAt: null,
  });
});

test("co-teachers are teachers, and the last cannot leave even when two try at once", async () => {
  const { teacher, course, learner } = await createClassroom();
  const colleague = await createUser({ role: "TEACHER", email: "co@example.edu" });
  await expect(addTeacher(teacher, course.id, learner.username ?? "")).rejects.toThrow(
    /No teacher has/,
  );
  await addTeacher(teacher, course.id, " CO@example.edu");
  expect(await listLearners(colleague, course.id)).toHaveLength(1);
  await Promise.allSettled(
    [teacher, colleague].map((one) => removeTeacher(one, course.id, one.id)),
  );
  expect(await db().classTeacher.count({ where: { classId: course.id } })).toBe(1);
});

test("a copy keeps the clock times across a change of season, and has no learners", async () => {
  const { teacher, course } = await createClassroom();
  await createAssignment(teacher, course.id, {
    setId: "topic-names",
    opensAt: "2026-09-07T08:00",
    dueAt: "2026-09-13T23:59",
  });
  const live = { classId: course.id, title: "Live: Lecture 1", opensAt: new Date(0) };
  const liveRound = { create: { title: "Lecture 1", openToAll: true, createdAt: new Date(0) } };
  await db().assignment.create({ data: { ...live, liveRound } });
  const copy = await copyClass(teacher, course.id, { name: "Spring", startsOn: "2027-03-22" });
  const [original] = await listAssignments(teacher, course.id);
  expect(await listAssignments(teacher, copy.id)).toMatchObject([
    {
      opensAt: new Date("2027-03-22T07:00Z"),
      dueAt: new Date("2027-03-28T21:59Z"),
      exercises: original?.exercises,
    },
  ]);
  expect(await listLearners(teacher, copy.id)).toEqual([]);
  expect(copy.joinCode).not.toBe(course.joinCode);
});

test("a class can be deleted only while nobody has answered", async () => {
  const [used, unused] = [await createClassroom(), await createClassroom()];
  await recordAttempt(used.learner, await firstItem(used));
  await firstItem(unused);
  await expect(deleteClass(used.teacher, used.course.id)).rejects.toThrow(/Archive it instead/);
  await deleteClass(unused.teacher, unused.course.id);
  expect(await listTaughtClasses(unused.teacher)).toEqual([]);
});
