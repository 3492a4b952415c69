import { describe, expect, test } from "vitest";
import { classesKeepingWork, deleteAccount, eraseAccount } from "../accounts/deletion";
import { changeAccount } from "../accounts/directory";
import { changeAssignment } from "../assignments/assignments";
import { amendExtensions, grantExtensions, withdrawExtensions } from "../assignments/extensions";
import { changeItem } from "../assignments/items";
import { overrideScore } from "../assignments/overrides";
import { dismissDuplicate, findDuplicates } from "../classes/duplicates";
import { enroll } from "../classes/enrollment";
import { removeLearner, restoreLearner } from "../classes/learners";
import { leaveClass } from "../classes/memberships";
import { mergeLearners } from "../classes/merge";
import { addTeacher } from "../classes/teachers";
import { exportGrades, gradesQuery } from "../dashboards/grades/export";
import { answer, classroom } from "../dashboards/testing/classroom";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { day } from "../progress/testing/answers";
import { importRoster } from "../rosters/import";
import { accountHistory, classHistory } from "./read";

freshDatabase();

type Room = Awaited<ReturnType<typeof classroom>>;

const iso = (n: number) => day(n).toISOString();

async function exported({ teacher, id }: Room, layout = "assignments"): Promise<string[]> {
  const { csv } = await exportGrades(teacher, id, gradesQuery.parse({ layout }), day(30));
  return csv
    .trim()
    .split("\r\n")
    .slice(layout === "canvas" ? 2 : 1);
}

/** Oldest first. */
async function told({ teacher, id }: Room, query = {}): Promise<string[]> {
  const { rows } = await classHistory(teacher, id, query);
  return rows
    .toReversed()
    .flatMap(({ actor, action, changes }) =>
      changes.map(({ name, field, before, after }) =>
        [
          actor?.id === teacher.id ? "teacher" : actor?.name,
          action,
          name,
          field,
          `${before}>${after}`,
        ]
          .filter(Boolean)
          .join(" "),
      ),
    );
}

describe("extensions", () => {
  async function extended() {
    const room = await classroom();
    const [ann, bo] = [await room.enroll("Ann"), await room.enroll("Bo")];
    const quiz = await room.assign([10], { dueAt: day(5), latePenalty: 50, maxAttempts: 1 });
    const userIds = [ann.id, bo.id];
    await grantExtensions(room.teacher, quiz.id, { userIds, dueAt: iso(9) });
    await answer(ann, 1, { in: quiz, createdAt: day(7) });
    const stored = () =>
      Promise.all(userIds.map((userId) => db().extension.findFirst({ where: { userId } })));
    return { ...room, room, ann, quiz, userIds, stored };
  }

  test("PATCH leaves alone what is blank, and POST still replaces", async () => {
    const { teacher, ann, quiz, userIds, stored } = await extended();
    await amendExtensions(teacher, quiz.id, {
      userIds,
      dueAt: "",
      closesAt: null,
      extraAttempts: 1,
    });
    await amendExtensions(teacher, quiz.id, {
      userIds: [ann.id],
      dueAt: iso(10),
      extraAttempts: null,
    });
    expect(await stored()).toMatchObject([
      { dueAt: day(10), extraAttempts: 1 },
      { dueAt: day(9), extraAttempts: 1 },
    ]);
    await grantExtensions(teacher, quiz.id, { userIds: [ann.id], extraAttempts: 2 });
    expect((await stored())[0]).toMatchObject({ dueAt: null, extraAttempts: 2 });
    await expect(amendExtensions(teacher, quiz.id, { userIds })).rejects.toThrow(
      "Give a later time",
    );
  });

  test("are withdrawn together, after a preview that shows the fall and stores nothing", async () => {
    const { room, teacher, quiz, userIds, stored } = await extended();
    const before = [await stored(), await told(room)];
    const preview = await withdrawExtensions(teacher, quiz.id, { userIds, preview: true });
    expect(preview).toMatchObject({
      applied: false,
      scores: [{ name: "Ann", before: 10, after: 5 }],
    });
    expect([await stored(), await told(room)]).toEqual(before);
    expect(await withdrawExtensions(teacher, quiz.id, { userIds })).toEqual({
      ...preview,
      applied: true,
    });
    expect(await stored()).toEqual([null, null]);
    expect((await told(room, { q: "ann" })).slice(1)).toEqual([
      `teacher extension.withdraw Ann dueAt ${iso(9)}>${iso(5)}`,
      "teacher extension.withdraw Ann score 10>5",
    ]);
  });
});

test("the history says who changed a grade, a deadline, a role or a place, and from what", async () => {
  const room = await classroom();
  const { teacher, id } = room;
  const [ann, colleague] = [
    await createUser({ name: "Ann" }),
    await createUser({ name: "Cy", role: "TEACHER" }),
  ];
  const admin = await createUser({ name: "Root", role: "ADMIN" });
  const quiz = await room.assign([4], { dueAt: day(5), latePenalty: 50 });
  const itemId = quiz.items[0]?.id ?? "";
  await enroll(id, ann.id, new Date());
  await answer(ann, 1, { in: quiz, createdAt: day(6) });
  await changeAssignment(teacher, quiz.id, { dueAt: iso(7) });
  await changeAssignment(teacher, quiz.id, { dueAt: iso(7) });
  await changeItem(teacher, quiz.id, itemId, { points: 6 });
  await overrideScore(teacher, quiz.id, { itemId, userId: ann.id, points: 1, reason: "Copied" });
  await removeLearner(teacher, id, ann.id);
  await restoreLearner(teacher, id, ann.id);
  await leaveClass(ann, id);
  await addTeacher(teacher, id, colleague.username ?? "");
  await changeAccount(colleague.id, { role: "LEARNER" }, admin.id);
  expect(await told(room)).toEqual([
    "Ann enrollment.join Ann enrollment null>enrolled",
    `teacher assignment.change dueAt ${iso(5)}>${iso(7)}`,
    "teacher assignment.change Ann score 2>4",
    "teacher item.change points 4>6",
    "teacher item.change Ann score 4>6",
    "teacher override.set Ann override null>1",
    "teacher override.set Ann reason null>Copied",
    "teacher override.set Ann score 6>1",
    "teacher enrollment.remove Ann enrollment enrolled>removed",
    "teacher enrollment.restore Ann enrollment removed>enrolled",
    "Ann enrollment.leave Ann enrollment enrolled>left",
    "teacher teacher.add Cy role null>TEACHER",
    "Root account.change Cy role TEACHER>LEARNER",
  ]);
  expect((await accountHistory(colleague.id)).rows).toMatchObject([{ actor: { name: "Root" } }]);
  await expect(classHistory(admin, id, {})).rejects.toMatchObject({ status: 404 });
});

test("the history never gives away the name of an account that did not join", async () => {
  const room = await classroom();
  const email = "invited@example.edu";
  const stranger = await createUser({ name: "Private Name", email, verifiedEmail: email });
  await importRoster(room.teacher, room.id, Buffer.from(`Name,Email\nZoë Sample,${email}`));
  await leaveClass(stranger, room.id);
  await removeLearner(room.teacher, room.id, stranger.id);
  const history = JSON.stringify(await classHistory(room.teacher, room.id, {}));
  expect(history).toMatch(/enrollment.remove.*enrollment.decline.*roster.import.*Zoë Sample/);
  expect(history).not.toContain("Private");
});

describe("deleting an account", () => {
  test("leaves the class its grade, so signing up again leaves a trace, until the administrator erases it", async () => {
    const room = await classroom();
    const account = { email: "ann@example.edu", username: null, passwordHash: "hash" };
    const ann = await room.enroll("Ann Lee", {}, account);
    const quiz = await room.assign([1], { maxAttempts: 1 });
    await answer(ann, 0, { in: quiz });
    await answer(ann, 1);
    await db().sharedProgram.create({ data: { source: "a = 1", ownerId: ann.id } });
    expect(await classesKeepingWork(ann.id)).toEqual(["Python 1"]);

    await deleteAccount(ann.id, day(2));
    expect(
      await db().user.findUnique({
        where: { id: ann.id },
        include: { attempts: true, sharedPrograms: true },
      }),
    ).toMatchObject({
      email: null,
      passwordHash: null,
      disabled: true,
      attempts: [{ score: 0 }],
      sharedPrograms: [],
    });
    await expect(changeAccount(ann.id, { disabled: false })).rejects.toThrow("only be erased");

    const again = await room.enroll("A. Nother", {}, account);
    await answer(again, 1, { in: quiz });
    expect(await exported(room)).toEqual([
      "A. Nother,ann@example.edu,,,1,1",
      "Ann Lee,ann@example.edu,,,0,0",
    ]);
    expect(await findDuplicates(room.id)).toMatchObject([
      { same: "address", pair: [{ id: again.id }, { id: ann.id, state: "deleted", answers: 1 }] },
    ]);
    expect(await told(room)).toEqual(["Ann Lee account.delete Ann Lee account open>deleted"]);

    await eraseAccount(ann.id, (await createUser({ name: "Root", role: "ADMIN" })).id, day(3));
    expect(await exported(room)).toHaveLength(1);
    expect(await told(room)).toEqual(["Root account.erase account deleted>erased"]);
  });

  test("with no work for a class leaves nothing", async () => {
    const room = await classroom();
    const ann = await createUser({ name: "Ann" });
    await enroll(room.id, ann.id, day(1));
    await answer(ann, 1);
    await deleteAccount(ann.id, day(2));
    expect(await db().user.findUnique({ where: { id: ann.id } })).toBeNull();
    expect((await told(room)).join()).not.toContain("Ann");
  });
});

describe("one person with two accounts", () => {
  const CANVAS = 'Student,ID,SIS User ID,SIS Login ID,Section\n"Sample, Zoë",900,0012345,zsample,A';

  test("is flagged, and merged into one row with all work and identifiers", async () => {
    const room = await classroom();
    const { teacher, id } = room;
    await importRoster(teacher, id, Buffer.from(CANVAS), {}, day(0));
    const listed = await db().user.findUniqueOrThrow({ where: { username: "zsample" } });
    const own = await room.enroll(
      "zoe sample",
      {},
      { email: "z@home.example", passwordHash: "hash" },
    );
    const quiz = await room.assign([1, 2], { dueAt: day(5), maxAttempts: 2 });
    await answer(own, 0, { in: quiz, number: 1 });
    await answer(listed, 1, { in: quiz, number: 1 });
    await answer(own, 0.25, { in: quiz, on: 1, number: 1 });
    await answer(listed, 1, { on: 2 });
    await grantExtensions(teacher, quiz.id, { userIds: [listed.id], dueAt: iso(9) });
    await grantExtensions(teacher, quiz.id, { userIds: [own.id], extraAttempts: 1 });
    expect(await findDuplicates(id)).toMatchObject([
      { same: "name", pair: [{ id: own.id }, { id: listed.id }] },
    ]);

    const merge = (preview: boolean) =>
      mergeLearners(teacher, id, { keep: own.id, merge: listed.id, preview });
    const preview = await merge(true);
    expect(preview.scores).toContainEqual(
      expect.objectContaining({ userId: own.id, before: 0.5, after: 1.5 }),
    );
    expect(preview.answeredTwice).toHaveLength(1);
    expect(await exported(room, "canvas")).toHaveLength(2);

    await merge(false);
    expect(await exported(room, "canvas")).toEqual(['"Sample, Zoë",900,0012345,zsample,A,1.5']);
    expect(
      await db().user.findUnique({
        where: { id: own.id },
        include: { extensions: true, attempts: { orderBy: { createdAt: "asc" } } },
      }),
    ).toMatchObject({
      extensions: [{ dueAt: day(9), extraAttempts: 1 }],
      attempts: [{ number: 1 }, { number: 2, firstTry: false }, { number: 1 }, { number: null }],
    });
    expect(await db().user.findUnique({ where: { id: listed.id } })).toBeNull();
    expect(await told(room)).toContain("teacher merge zoe sample score 0.5>1.5");
    expect(await importRoster(teacher, id, Buffer.from(CANVAS))).toMatchObject({
      created: 0,
      updated: 0,
    });
  });

  test("keeps what the other account did elsewhere", async () => {
    const [room, elsewhere] = [await classroom(), await classroom()];
    const [kept, other] = [await room.enroll("Bo Li"), await room.enroll("Li, Bo")];
    await enroll(elsewhere.id, other.id, day(0));
    await answer(other, 1, { in: await elsewhere.assign([1]) });
    await answer(other, 1, { in: await room.assign([1]) });
    await answer(other, 1);
    await mergeLearners(room.teacher, room.id, { keep: kept.id, merge: other.id });
    expect(await db().attempt.count({ where: { userId: other.id } })).toBe(2);
    expect([await exported(room), await exported(elsewhere)].flat()).toEqual(
      Array(2).fill(expect.stringMatching(/,1,1$/)),
    );
    await expect(
      mergeLearners(room.teacher, room.id, { keep: kept.id, merge: other.id }),
    ).rejects.toMatchObject({ status: 404 });
  });

  test("is not seen in namesakes whom the roster or the teacher tells apart", async () => {
    const room = await classroom();
    await room.enroll("Wei Wang", { identifiers: { name: "Wei Wang", studentId: "1" } });
    await room.enroll("Wei Wang", { identifiers: { name: "Wei Wang", studentId: "2" } });
    const [one, other] = [await room.enroll("Ann B. Lee"), await room.enroll("Ann Lee")];
    expect(await findDuplicates(room.id)).toHaveLength(1);
    await dismissDuplicate(room.teacher, room.id, [one.id, other.id]);
    expect(await findDuplicates(room.id)).toEqual([]);
  });
});
