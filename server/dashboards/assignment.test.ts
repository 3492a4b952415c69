import { expect, it } from "vitest";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { day } from "../progress/testing/answers";
import { assignmentActivity, assignmentDashboard } from "./assignment";
import { gradebook } from "./grades/gradebook";
import { answer, classroom } from "./testing/classroom";

freshDatabase();

it("scores a grid with lateness, an extension, an override and a dropped exercise", async () => {
  const room = await classroom();
  const homework = await room.assign([4, 6, 5], { dueAt: day(2), latePenalty: 50 });
  const [first, , third] = homework.items.map(({ id }) => id) as [string, string, string];
  const [ann, ben] = [await room.enroll("Ann"), await room.enroll("Ben")];
  const [cy, di] = [await room.enroll("Cy"), await room.enroll("Di")];
  await room.enroll("Ed");
  await db().assignmentItem.update({ where: { id: third }, data: { dropped: true } });
  // Ann: 4 on her second attempt, at the very instant it was due, and half of 6.
  await answer(ann, 0, { in: homework });
  await answer(ann, 1, { in: homework, createdAt: day(2) });
  await answer(ann, 0.5, { in: homework, on: 1 });
  await answer(ann, 1, { in: homework, on: 2 });
  // Ben is a millisecond late, Cy is extended, and Di's points are the teacher's.
  await answer(ben, 1, { in: homework, createdAt: new Date(day(2).getTime() + 1) });
  await answer(cy, 1, { in: homework, on: 1, createdAt: day(3) });
  await db().extension.create({
    data: { assignmentId: homework.id, userId: cy.id, dueAt: day(4) },
  });
  await db().scoreOverride.create({
    data: { itemId: first, userId: di.id, points: 3, reason: "On paper" },
  });

  const ids = { classId: room.id, assignmentId: homework.id };
  const report = await assignmentDashboard(room.teacher, ids, { sort: "highest" }, day(5));
  expect(report.grid.rows.map(({ name, points }) => [name, points])).toEqual([
    ["Ann", 7],
    ["Cy", 6],
    ["Di", 3],
    ["Ben", 2],
    ["Ed", null],
  ]);
  expect(report).toMatchObject({ possible: 10, learners: 5, started: 3, finished: 1 });
  expect(report.spread.tenths).toEqual([0, 0, 1, 1, 0, 0, 1, 1, 0, 0]);
  expect(report.spread.mean).toBeCloseTo(0.45);
  expect(report.spread.median).toBeCloseTo(0.45);
  expect(report.columns).toMatchObject([
    { answered: 2, solved: 2 },
    { answered: 2, solved: 1 },
    { dropped: true },
  ]);
  expect(report.grid.rows[3]?.items[0]).toMatchObject({ late: true, attempts: 1 });
  const { grid } = await gradebook(room.teacher, room.id, {}, day(5));
  expect(grid.rows.map(({ points }) => points)).toEqual([7, 2, 6, 3, null]);
});

it("names the belief behind the most learners' wrong answers to each exercise", async () => {
  const room = await classroom();
  const homework = await room.assign([1, 1]);
  const [ann, ben, cy] = [await room.enroll("A"), await room.enroll("B"), await room.enroll("C")];
  const left = await room.enroll("D", { status: "REMOVED" });
  for (const learner of [ann, ann, ann, left]) {
    await answer(learner, 0, { in: homework, explanations: ["names-linked"] });
  }
  await answer(ben, 0, { in: homework, explanations: ["call-copies"] });
  await answer(cy, 0, { in: homework, explanations: ["return-copies", "call-copies"] });
  await answer(cy, 0, { in: homework, on: 1 });
  const ids = { classId: room.id, assignmentId: homework.id };
  expect((await assignmentDashboard(room.teacher, ids, {}, day(5))).columns).toMatchObject([
    { commonest: { id: "call-copies", learners: 2 } },
    { commonest: null },
  ]);
});

it("changes the stamp whenever the grid would change, and only then", async () => {
  const room = await classroom();
  const homework = await room.assign([1]);
  const [assignmentId, itemId] = [homework.id, homework.items[0]?.id ?? ""];
  const stamps: string[] = [];
  const look = async () =>
    stamps.push((await assignmentActivity(room.teacher, assignmentId)).stamp);
  await look();
  const ann = await room.enroll("Ann");
  await look();
  const attempt = await answer(ann, 0, { in: homework });
  await look();
  await db().regrade.create({ data: { attemptId: attempt.id, verdict: "CORRECT", score: 1 } });
  await look();
  await db().scoreOverride.create({
    data: { itemId, userId: ann.id, points: 0, reason: "Copied" },
  });
  await look();
  await db().extension.create({ data: { assignmentId, userId: ann.id, dueAt: day(9) } });
  await look();
  await db().assignmentItem.update({ where: { id: itemId }, data: { dropped: true } });
  await look();
  expect(new Set(stamps).size).toBe(7);
  await answer(ann, 1);
  await look();
  expect(stamps[7]).toBe(stamps[6]);
});
