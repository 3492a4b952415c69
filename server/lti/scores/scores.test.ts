import { expect, test, vi } from "vitest";
import { changeAssignment } from "../../assignments/assignments";
import { recordAttempt } from "../../classes/testing/classroom";
import { db } from "../../database/client";
import type { Prisma } from "../../database/generated/client";
import { freshDatabase } from "../../database/testing/database";
import { changeGrades } from "../../history/change-grades";
import { changeActivity, changeCourse } from "../courses/settings";
import { holdPlatforms } from "../platforms/hold";
import { changePlatform } from "../platforms/platforms";
import { createCampus, member } from "../testing/campus";
import { PRODUCTS, type Call, type Product } from "../testing/products";
import { workOnPlatforms } from "../worker";
import { courseReport } from "./report";

freshDatabase();

type Campus = Awaited<ReturnType<typeof createCampus>>;

const HOUR = 3600;
const inHours = (hours: number) => new Date(Date.now() + hours * HOUR * 1000);
const isScore = ({ url }: Call) => url.pathname.endsWith("/scores");

async function reportOf({ teacher, classId, clock }: Campus) {
  const { chosen } = await courseReport(teacher, classId, undefined, clock());
  return { activityId: chosen?.id ?? "", row: chosen?.scores[0] };
}

/** As every teacher's action does it. */
function change(
  { teacher, classId }: Campus,
  act: (tx: Prisma.TransactionClient) => Promise<unknown>,
) {
  const what = { actorId: teacher.id, classId, action: "regrade", at: new Date() } as const;
  return changeGrades(what, (tx) => act(tx).then(() => []));
}

test.each(Object.keys(PRODUCTS) as Product[])("scores reach %s, once each", async (product) => {
  const campus = await createCampus(product);
  const { lms, course, ada, learner, first, second, answer, work } = campus;
  await work();
  await answer(learner, first);
  await work();
  expect(course.gradeOf(ada)?.points).toBe(4);
  await answer(learner, second, { verdict: "WRONG", score: 0.5 });
  await work();
  await work(2 * HOUR);
  expect(course.gradeOf(ada)?.points).toBe(7);
  expect(lms.calls.filter(isScore)).toHaveLength(2);
  expect((await reportOf(campus)).row).toMatchObject({
    state: "sent",
    sentPoints: 7,
    sentPossible: 10,
  });

  ada.inactive = true;
  await answer(learner, second);
  await work();
  expect((await reportOf(campus)).row).toMatchObject({
    state: "failed",
    points: 10,
    sentPoints: 7,
    problem: expect.stringMatching(/The learner .*Status 4\d\d: User is not a student/),
  });
  ada.inactive = false;
  await campus.open(ada);
  await work();
  expect(course.gradeOf(ada)?.points).toBe(10);
});

test("the gradebook follows regrades, overrides, extensions, scaling and excusals", async () => {
  const campus = await createCampus("canvas", {
    terms: { dueAt: inHours(1).toISOString(), latePenalty: 50 },
  });
  const { course, ada, teacher, learner, assignment, first, second, answer, work } = campus;
  const theirs = { assignmentId: assignment.id, userId: learner.id };
  const pointsAfter = async (done: Promise<unknown>) => {
    await done;
    await work();
    return course.gradeOf(ada)?.points;
  };
  const createdAt = inHours(2);
  expect(await pointsAfter(answer(learner, first, { createdAt }))).toBe(2);
  expect(course.gradeOf(ada)?.submittedAt).toBe(createdAt.toISOString());
  const { id: attemptId } = await db().attempt.findFirstOrThrow({ where: { userId: learner.id } });
  const steps: [(tx: Prisma.TransactionClient) => Promise<unknown>, number][] = [
    [(tx) => tx.extension.create({ data: { ...theirs, dueAt: inHours(3) } }), 4],
    [(tx) => tx.regrade.create({ data: { attemptId, verdict: "WRONG", score: 0 } }), 0],
    [
      (tx) =>
        tx.scoreOverride.create({
          data: { userId: learner.id, itemId: second.id, points: 5, reason: "" },
        }),
      5,
    ],
  ];
  for (const [act, points] of steps) expect(await pointsAfter(change(campus, act))).toBe(points);
  expect(await pointsAfter(changeAssignment(teacher, assignment.id, { gradebookPoints: 50 }))).toBe(
    5,
  );
  expect((await reportOf(campus)).row).toMatchObject({ sentPoints: 25, sentPossible: 50 });
  expect(await pointsAfter(change(campus, (tx) => tx.excusal.create({ data: theirs })))).toBeNull();
  expect(course.gradeOf(ada)?.attempts).toBe(1);
});

test("a withheld score goes out when that learner's assignment closes, and not before", async () => {
  const campus = await createCampus("moodle", {
    terms: { closesAt: inHours(0.5).toISOString(), feedback: "AFTER_CLOSE" },
  });
  const { lms, course, ada, learner, assignment, first, answer, work } = campus;
  const bo = member("learner", "Bo");
  course.members.push(bo);
  const { user } = await campus.open(bo);
  const data = { assignmentId: assignment.id, userId: user.id, closesAt: inHours(0.75) };
  await change(campus, (tx) => tx.extension.create({ data }));
  await answer(learner, first);
  await answer(user, first);
  await work(0.49 * HOUR);
  expect(lms.calls.filter(isScore)).toEqual([]);
  expect((await reportOf(campus)).row?.state).toBe("withheld");
  await work(0.02 * HOUR);
  expect([course.gradeOf(ada)?.points, course.gradeOf(bo)]).toEqual([4, undefined]);
  await work(0.25 * HOUR);
  expect(course.gradeOf(bo)?.points).toBe(4);
});

test("a score that is withheld while it waits out an outage is not sent", async () => {
  const { lms, course, ada, teacher, learner, assignment, first, answer, work } =
    await createCampus("moodle");
  await work();
  lms.intercept = () => ({ status: 503 });
  await answer(learner, first);
  await work();
  const terms = { closesAt: inHours(9).toISOString(), feedback: "AFTER_CLOSE" } as const;
  await changeAssignment(teacher, assignment.id, terms);
  lms.intercept = undefined;
  await work(HOUR);
  expect(course.gradeOf(ada)?.points ?? null).toBeNull();
});

test("missing work is 0 only if the teacher says so, and an extension takes the 0 back", async () => {
  const campus = await createCampus("moodle", { terms: { dueAt: inHours(1).toISOString() } });
  const { course, ada, teacher, learner, classId, assignment, work } = campus;
  await work(2 * HOUR);
  expect(course.gradeOf(ada)).toBeUndefined();
  await changeCourse(teacher, classId, { missingIsZero: true }, new Date());
  await work();
  expect(course.gradeOf(ada)?.points).toBe(0);
  const data = { assignmentId: assignment.id, userId: learner.id, dueAt: inHours(5) };
  await change(campus, (tx) => tx.extension.create({ data }));
  await work();
  expect(course.gradeOf(ada)?.points).toBeNull();
});

test.each(["moodle", "canvas"] as const)(
  "a time that %s finds too early is tried again",
  async (product) => {
    const campus = await createCampus(product);
    const { course, activity, ada, learner, first, answer, work } = campus;
    course
      .columnOf(activity)
      ?.grades.set(ada.id, { points: 1, timestamp: Date.now() + 20_000, attempts: 1 });
    await answer(learner, first);
    await work();
    expect((await reportOf(campus)).row?.problem).toMatch(/later time/);
    await work(30);
    expect(course.gradeOf(ada)?.points).toBe(4);
  },
);

test.each([
  { status: 429, headers: { "retry-after": "600" } },
  { status: 403, headers: { "x-rate-limit-remaining": "0.0" } },
  { status: 502, headers: {} },
] as { status: number; headers: Record<string, string> }[])(
  "after a $status the whole platform is left alone, and nothing is given up",
  async (reply) => {
    const { lms, course, ada, learner, first, answer, open, work } = await createCampus("canvas");
    const bo = member("learner", "Bo");
    course.members.push(bo);
    await work();
    lms.intercept = (call) => (isScore(call) ? reply : undefined);
    await answer(learner, first);
    await answer((await open(bo)).user, first);
    await work();
    if (reply.status === 429) await work(500);
    expect(lms.calls.filter(isScore)).toHaveLength(1);
    for (let day = 0; day < 16; day++) await work(24 * HOUR);
    lms.intercept = undefined;
    await work(2 * HOUR);
    expect([course.gradeOf(ada)?.points, course.gradeOf(bo)?.points]).toEqual([4, 4]);
  },
);

test("a column is made where picking made none, and a deleted one ends in a failure to act on", async () => {
  const campus = await createCampus("canvas", { makesColumns: false });
  const { course, ada, teacher, classId, learner, first, second, answer, work, clock } = campus;
  await answer(learner, first);
  await work();
  expect(course.columns).toMatchObject([{ label: "Week 1", scoreMaximum: 10 }]);
  const columns = course.columns.splice(0);
  await answer(learner, second);
  for (let tries = 0; tries < 8; tries++) await work(73 * HOUR);
  const { activityId, row } = await reportOf(campus);
  expect(row).toMatchObject({ sendAt: null, problem: expect.stringMatching(/column was deleted/) });
  course.columns = columns;
  await changeActivity(
    teacher,
    classId,
    activityId,
    { sending: false, sendAgain: "failed" },
    clock(),
  );
  await work();
  expect(course.gradeOf(ada)?.points).toBe(4);
  await changeActivity(teacher, classId, activityId, { sending: true }, clock());
  await work();
  expect(course.gradeOf(ada)?.points).toBe(10);
});

test("one server sends at a time, and another takes over from one that hangs", async () => {
  const { lms, course, ada, learner, first, answer, work, clock } = await createCampus("canvas");
  await work();
  await answer(learner, first);
  await workOnPlatforms(clock);
  let release!: () => void;
  const held = new Promise<{ status: number }>(
    (resolve) => (release = () => resolve({ status: 504 })),
  );
  lms.intercept = (call) => (isScore(call) ? held : undefined);
  const hanging = workOnPlatforms(() => new Date(+clock() + 5000));
  await vi.waitFor(() => expect(lms.calls.filter(isScore)).toHaveLength(1), 10_000);
  lms.intercept = undefined;
  await work(30);
  expect(lms.calls.filter(isScore)).toHaveLength(1);
  await work(120);
  expect(course.gradeOf(ada)?.points).toBe(4);
  release();
  await hanging;
});

test("an answer whose note died with its server is found within the hour", async () => {
  const { course, ada, learner, first, work } = await createCampus("moodle");
  await work();
  await recordAttempt(learner, first);
  await work(HOUR);
  expect(course.gradeOf(ada)?.points).toBe(4);
});

test("a restored copy calls no platform until a launch reaches it or the administrator says so", async () => {
  const campus = await createCampus("moodle");
  const { lms, platformId, course, ada, learner, first, second, answer, work, open } = campus;
  await holdPlatforms();
  await changePlatform(platformId, { name: "Renamed" }, new Date());
  lms.calls.length = 0;
  await answer(learner, first);
  await work(48 * HOUR);
  expect(lms.calls).toEqual([]);
  await open(ada);
  await work();
  expect(course.gradeOf(ada)?.points).toBe(4);

  await holdPlatforms();
  await answer(learner, second);
  await changePlatform(platformId, { resume: true }, new Date());
  await work();
  expect(course.gradeOf(ada)?.points).toBe(10);
});
