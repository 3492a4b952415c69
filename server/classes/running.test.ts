import { describe, expect, test } from "vitest";
import { deleteAccount } from "../accounts/deletion";
import { changeAssignment } from "../assignments/assignments";
import { setExcused } from "../assignments/excusals";
import { amendExtensions } from "../assignments/extensions";
import { setSectionTimes } from "../assignments/section-times";
import { canSeeAttempt } from "../attempts/access";
import { assignmentSheet } from "../attempts/assignment-sheet";
import { reviewAttempt } from "../attempts/review";
import { exportGrades, gradesQuery } from "../dashboards/grades/export";
import { gradebook } from "../dashboards/grades/gradebook";
import { learnerWork } from "../dashboards/learner";
import { classOverview } from "../dashboards/overview";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { classHistory } from "../history/read";
import { readAssignment } from "../reading/assignments";
import { readClass } from "../reading/classes";
import { assignmentFigures, classExerciseFigures, classFigures } from "../reading/figures";
import { importRoster, previewRoster } from "../rosters/import";
import { accountsInCareOf } from "../rosters/sign-in-links";
import { createQuiz, day, right, sharing, wrong } from "../standing/testing/quiz";
import { accommodate } from "./accommodations";
import { addAssistant, setAssistant } from "./assistants";
import { enroll } from "./enrollment";
import { joinClass } from "./joining";
import { deletedLearnerIds, listLearners, restoreLearner } from "./learners";
import { mergeLearners } from "./merge";
import {
  deleteSection,
  ensureSections,
  listSections,
  placeLearners,
  renameSection,
  sectionNames,
} from "./sections";
import { addTeacher } from "./teachers";
import { createClassroom } from "./testing/classroom";

freshDatabase();

const NOT_FOUND = { status: 404 };
const on = (n: number) => day(n).toISOString();

/** The quiz's learner is in section A, and `other` in B. It is due on day 5 and worth 2 points. */
async function twoSections(terms: object = {}) {
  const quiz = await createQuiz(sharing("[11]"), { dueAt: on(5), latePenalty: 50, ...terms });
  const { teacher, course, learner } = quiz;
  const other = await createUser({ name: "Bea Other", username: `bea-${course.id.toLowerCase()}` });
  await enroll(course.id, other.id, day(0));
  await placeLearners(teacher, course.id, { userIds: [learner.id], sections: ["A"] });
  await placeLearners(teacher, course.id, { userIds: [other.id], sections: ["B"] });
  const [a = "", b = ""] = (await listSections(db(), course.id)).map(({ id }) => id);
  const csv = async (query: object, viewer = teacher) =>
    (await exportGrades(viewer, course.id, gradesQuery.parse(query), day(20))).csv;
  return { ...quiz, other, a, b, csv };
}

describe("a section", () => {
  test("has its own window, and moving a learner or deleting it shows the scores that change", async () => {
    const { teacher, course, learner, other, id, b, answer } = await twoSections();
    await setSectionTimes(teacher, id, b, { opensAt: on(3), dueAt: on(8) });
    await expect(answer(right, day(2), other)).rejects.toMatchObject({ status: 403 });
    await answer(right, day(6), other);
    await answer(right, day(6));
    const pointsOf = async (who: typeof other) =>
      (await assignmentSheet(who, id, day(9))).total.points;
    expect([await pointsOf(learner), await pointsOf(other)]).toEqual([1, 2]);

    const move = { userIds: [learner.id], sections: [" b "], preview: true };
    expect((await placeLearners(teacher, course.id, move)).scores).toMatchObject([
      { before: 1, after: 2 },
    ]);
    await changeAssignment(teacher, id, { dueAt: on(2), closesAt: on(2) });
    await expect(setSectionTimes(teacher, id, b, { opensAt: on(3) })).rejects.toThrow(
      /For B, it would close/,
    );
    expect((await deleteSection(teacher, course.id, b)).scores).toMatchObject([
      { userId: other.id, before: 2, after: 1 },
    ]);
  });

  test("that closes early can be extended to a time before the class's", async () => {
    const { teacher, learner, id, a, answer } = await twoSections();
    await setSectionTimes(teacher, id, a, { closesAt: on(2) });
    await expect(answer(right, day(3))).rejects.toThrow(/closed/);
    await amendExtensions(teacher, id, { userIds: [learner.id], dueAt: on(4) });
    expect(await answer(right, day(3))).toMatchObject({ verdict: "correct" });
  });

  test("comes from a roster, and importing it again undoes no move", async () => {
    const { teacher, course } = await createClassroom();
    const rows = [
      "Ann Lee,ann@s.example,Lab 1",
      'Bo Ek,bo@s.example,"Lab 1, Art and Code, and Lab 2"',
      "Cy Oh,cy@s.example,Art and Code",
    ];
    const load = (text: string) =>
      importRoster(teacher, course.id, Buffer.from(`Name,Email,Section\n${text}`));
    const placed = async () => {
      const sections = await listSections(db(), course.id);
      return (await listLearners(teacher, course.id))
        .filter(({ login }) => login.endsWith("@s.example"))
        .map(({ id, sectionIds }) => ({ id, in: sectionNames(sections, sectionIds) }));
    };
    await load(rows.join("\n"));
    const [ann, ...rest] = await placed();
    expect([ann, ...rest].map((one) => one?.in)).toEqual([
      "Lab 1",
      "Art and Code, Lab 1, Lab 2",
      "Art and Code",
    ]);
    const userIds = [ann?.id ?? ""];
    await placeLearners(teacher, course.id, { userIds, sections: ["Lab 2"], how: "add" });
    await placeLearners(teacher, course.id, { userIds, sections: ["Lab 1"], how: "remove" });
    await load(rows.join("\n").replace("cy@s.example,Art and Code", "cy@s.example,lab 1"));
    expect((await placed()).map((one) => one.in)).toEqual([
      "Lab 2",
      "Art and Code, Lab 1, Lab 2",
      "Lab 1",
    ]);

    // As after an upgrade, which keeps the roster's cells and makes no sections.
    await db().enrollment.updateMany({ where: { classId: course.id }, data: { sectionIds: [] } });
    expect(await load(rows.slice(0, 2).join("\n"))).toMatchObject({ updated: 2 });
    expect((await placed())[0]?.in).toBe("Lab 1");
  });

  test("that a roster changes shows the scores that would change, and records them with the import", async () => {
    const { teacher, course, other, id, a, answer } = await twoSections();
    await setSectionTimes(teacher, id, a, { dueAt: on(8) });
    await answer(right, day(6), other);
    const roster = Buffer.from(`Name,Username,Section\nBea Other,${other.username},A`);
    const choices = { same: ["all"] };
    const scores = [{ userId: other.id, before: 1, after: 2 }];
    expect(
      (await previewRoster(teacher, course.id, roster, choices, day(9))).effects?.scores,
    ).toMatchObject(scores);
    await importRoster(teacher, course.id, roster, choices, day(9));
    const recorded = await db().historyChange.findMany({
      where: { field: "score", event: { classId: course.id, action: "roster.import" } },
    });
    expect(recorded).toMatchObject([{ userId: other.id, before: "1", after: "2" }]);
  });

  test("can be renamed, but not to another's name", async () => {
    const { teacher, course } = await createClassroom();
    const [a] = (await ensureSections(db(), course.id, ["A", "B"])).sections;
    const rename = (name: string) => renameSection(teacher, course.id, a?.id ?? "", name);
    await expect(rename("b")).rejects.toMatchObject({ status: 409 });
    await rename("Monday  lab");
    expect((await classHistory(teacher, course.id, {})).rows[0]).toMatchObject({
      action: "section.rename",
      changes: [{ before: "A", after: "Monday lab" }],
    });
    expect((await listSections(db(), course.id))[1]).toEqual({ ...a, name: "Monday lab" });
  });
});

describe("an assistant", () => {
  test("who is held to a section reads it, and nothing of another, even once theirs is deleted", async () => {
    const { teacher, course, learner, other, id, exerciseId, a, b, answer, csv } =
      await twoSections();
    const assistant = await createUser();
    await setAssistant({ classId: course.id, actorId: teacher.id, at: day(0) }, assistant.id, [
      "A",
    ]);
    await accommodate(teacher, course.id, { userIds: [learner.id], extraDays: 1 });
    const ours = await answer(wrong);
    const theirs = await answer(() => ({ text: "[4242]" }), day(2), other);
    const everything = async (viewer: typeof teacher, section?: string) =>
      JSON.stringify([
        await classOverview(viewer, course.id, day(3), section),
        await classFigures(viewer, course.id, section, day(3)),
        await assignmentFigures(viewer, id, section, day(3)),
        await classExerciseFigures(viewer, course.id, exerciseId, section),
        await gradebook(viewer, course.id, { section }, day(3)),
        await readClass(viewer, course.id, section, day(3)),
        await readAssignment(viewer, id),
        await csv({ layout: "answers", section }, viewer),
      ]);
    const ofOther = new RegExp(`${other.id}|Bea Other|\\[4242\\]`);
    expect(await everything(teacher)).toMatch(ofOther);
    expect(await everything(teacher, "a")).not.toMatch(ofOther);
    const read = await everything(assistant);
    expect(read).toContain(learner.id);
    expect(read).not.toMatch(ofOther);
    expect(read).not.toContain("extraDays");
    expect(
      (await reviewAttempt(assistant, ours.attemptId ?? "", day(3))).outcome.feedback,
    ).not.toBeNull();
    expect(await canSeeAttempt(assistant, { id: theirs.attemptId ?? "", userId: other.id })).toBe(
      false,
    );
    await expect(learnerWork(assistant, course.id, other.id, day(3))).rejects.toMatchObject(
      NOT_FOUND,
    );
    for (const section of [b, "none"])
      await expect(csv({ section }, assistant)).rejects.toMatchObject(NOT_FOUND);

    await deleteSection(teacher, course.id, a);
    expect(await everything(assistant)).not.toMatch(new RegExp(`${learner.id}|${other.id}`));
  });

  test("is never a stranger, nor a learner too, nor in the care of another class's teacher", async () => {
    const [{ teacher, course }, elsewhere] = [await createClassroom(), await createClassroom()];
    const person = await createUser({ username: "tia", createdById: elsewhere.teacher.id });
    await enroll(elsewhere.course.id, person.id, day(0));
    const add = (confirmed?: boolean) =>
      addAssistant(teacher, course.id, { login: "Tia", sections: [], confirmed });
    await expect(add()).rejects.toThrow(/join with the class's code/);
    await enroll(course.id, person.id, day(0));
    await expect(add()).rejects.toThrow(/any learner could have/);
    await add(true);
    const listed = { where: { userId: person.id }, data: { identifiers: { username: "TIA" } } };
    await db().enrollment.updateMany(listed);
    await add();
    await expect(joinClass({ viewer: person, address: "" }, course.joinCode)).rejects.toThrow(
      /assist/,
    );
    await expect(restoreLearner(teacher, course.id, person.id)).rejects.toThrow(/assistant/);
    await db().enrollment.deleteMany({ where: { classId: course.id, userId: person.id } });
    expect(await accountsInCareOf(elsewhere.teacher, elsewhere.course.id)).toEqual([]);
  });
});

test("a colleague who joined by the code and now teaches is no learner, and cannot be invited", async () => {
  const { teacher, course } = await createClassroom();
  const colleague = await createUser({ role: "TEACHER", username: "colin" });
  await enroll(course.id, colleague.id, day(0));
  await addTeacher(teacher, course.id, "colin");
  expect(await listLearners(teacher, course.id)).toHaveLength(1);
  await expect(restoreLearner(teacher, course.id, colleague.id)).rejects.toThrow(/teacher/);
});

test("an accommodation reaches past work, and holds back a key until the learner's own close", async () => {
  const { teacher, course, learner, id, answer } = await twoSections({
    closesAt: on(7),
    feedback: "AFTER_CLOSE",
  });
  const { attemptId } = await answer(right, day(6));
  const given = await accommodate(
    teacher,
    course.id,
    { userIds: [learner.id], extraDays: 2 },
    day(6),
  );
  expect(given.scores).toMatchObject([{ before: 1, after: 2 }]);
  await accommodate(
    teacher,
    course.id,
    { userIds: [learner.id], extraDays: null, extraAttempts: 1 },
    day(6),
  );
  expect((await assignmentSheet(learner, id, day(6))).window.closesAt).toEqual(day(9));
  const verdictOn = async (n: number) =>
    (await reviewAttempt(learner, attemptId ?? "", day(n))).outcome.verdict;
  expect([await verdictOn(8), await verdictOn(10)]).toEqual([null, "correct"]);
});

test("scaling and excusing reach every file and the history, and outlive a merge and a deletion", async () => {
  const { teacher, course, learner, other, id, answer, csv } = await twoSections();
  await answer(right);
  await changeAssignment(teacher, id, { gradebookPoints: 25 }, day(2));
  await setExcused(teacher, id, { userIds: [other.id] }, true, day(3));
  const cellsOf = async (layout: string, section: string) =>
    (await csv({ layout, section, missing: "zero" })).trim().split("\r\n").at(-1);
  expect(await cellsOf("assignments", "A")).toMatch(/,25,25$/);
  expect(await cellsOf("exercises", "A")).toMatch(/,2,2$/);
  const lastCells = async (layout: string) =>
    (await csv({ layout, soFar: "yes", withSections: "yes" })).match(/[^,]+(?=\r\n)/g)?.sort();
  expect(await lastCells("exercises")).toEqual(["A", "B", "Section"]);
  expect(await lastCells("answers")).toEqual(["A", "Section"]);
  expect(await cellsOf("canvas", "B")).toMatch(/^"Other, Bea".*,EX$/);
  expect(await cellsOf("blackboard", "B")).toMatch(/^Other,Bea,.*,,$/);
  expect(await classOverview(teacher, course.id, day(3))).toMatchObject({
    notStarted: [],
    current: { learners: 1, finished: 1 },
  });
  const acts = (await classHistory(teacher, course.id, { assignment: id })).rows;
  expect(acts.slice(0, 2).flatMap(({ changes }) => changes)).toMatchObject([
    { field: "excused", after: "true", name: "Bea Other" },
    { field: "gradebookPoints", before: null, after: "25" },
    { field: "score", before: "2", after: "25" },
  ]);

  await mergeLearners(teacher, course.id, { keep: learner.id, merge: other.id });
  await deleteAccount(learner.id, day(4));
  expect((await gradebook(teacher, course.id, { section: "B" }, day(20))).grid.rows).toMatchObject([
    { id: learner.id, points: null, possibleSoFar: 0, marks: [{ excused: true }] },
  ]);
  expect(await deletedLearnerIds(course.id)).toEqual(new Set([learner.id]));
  const back = await setExcused(teacher, id, { userIds: [learner.id] }, false);
  expect(back.scores).toMatchObject([{ before: null, after: 25 }]);
});
