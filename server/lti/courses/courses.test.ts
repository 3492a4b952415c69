import { expect, test } from "vitest";
import type { Viewer } from "../../accounts/viewer";
import { createAssignment } from "../../assignments/assignments";
import { copyClass } from "../../classes/copy";
import { findDuplicates } from "../../classes/duplicates";
import { enroll } from "../../classes/enrollment";
import { removeLearner } from "../../classes/learners";
import { mergeLearners } from "../../classes/merge";
import { recordAttempt } from "../../classes/testing/classroom";
import { db } from "../../database/client";
import { freshDatabase } from "../../database/testing/database";
import { createUser } from "../../database/testing/users";
import { createCampus, member, SITE } from "../testing/campus";
import { linkCourse } from "./linking";
import { nextStep } from "./next-step";
import { pickAssignment } from "./picking";

freshDatabase();

const NEXT_SYNC = 13 * 3600;

async function peopleOf(classId: string): Promise<Record<string, string[]>> {
  const names = async (where: object) =>
    (await db().user.findMany({ where, orderBy: { name: "asc" } })).map(({ name }) => name);
  return {
    teachers: await names({ teaches: { some: { classId } } }),
    assistants: await names({ assists: { some: { classId } } }),
    learners: await names({ enrollments: { some: { classId, status: "ACTIVE" } } }),
  };
}

test("the class follows the roster's people and roles", async () => {
  const { course, classId, ada, tess, teacher, work } = await createCampus("canvas");
  const [bo, cy, uma] = [
    member("learner", "Bo"),
    member("learner", "Cy"),
    member("teacher", "Uma"),
  ];
  course.members.push(bo, cy, uma, member("assistant", "Al"), member("observer", "Olga"));
  await work();
  expect(await peopleOf(classId)).toEqual({
    teachers: ["Tess", "Uma"],
    assistants: ["Al"],
    learners: ["Ada", "Bo", "Cy"],
  });
  const { id: cyId } = await db().user.findFirstOrThrow({ where: { name: "Cy" } });
  await removeLearner(teacher, classId, cyId);
  ada.inactive = true;
  Object.assign(bo, { role: "assistant", name: "Bob" });
  uma.role = "learner";
  await work(NEXT_SYNC);
  expect(await peopleOf(classId)).toEqual({
    teachers: ["Tess"],
    assistants: ["Al", "Bob"],
    learners: ["Uma"],
  });
  ada.inactive = false;
  tess.inactive = true;
  await work(NEXT_SYNC);
  expect(await peopleOf(classId)).toMatchObject({ teachers: ["Tess"], learners: ["Ada", "Uma"] });
});

test("a roster of several pages arrives whole, and a broken or emptied one removes nobody", async () => {
  const { lms, course, classId, tess, work } = await createCampus("canvas");
  course.members.push(...Array.from({ length: 119 }, (_, n) => member("learner", `L${n}`)));
  await work();
  const state = async () => ({
    learners: (await peopleOf(classId)).learners?.length,
    problem: (await db().ltiCourse.findUniqueOrThrow({ where: { classId } })).rosterProblem,
  });
  expect(await state()).toEqual({ learners: 120, problem: null });
  lms.intercept = ({ url }) => (url.searchParams.has("from") ? { status: 502 } : undefined);
  await work(NEXT_SYNC);
  expect(await state()).toEqual({ learners: 120, problem: expect.stringMatching(/502/) });
  lms.intercept = undefined;
  course.members = [tess];
  await work(NEXT_SYNC);
  expect(await state()).toEqual({ learners: 120, problem: expect.stringMatching(/no learners/) });
});

test("Moodle's non-editing teacher is an assistant, whether the roster or the launch comes first", async () => {
  const { course, classId, open, work } = await createCampus("moodle");
  const [al, bea] = [member("assistant", "Al & Co"), member("assistant", "Bea")];
  course.members.push(al);
  await work();
  expect((await open(al)).user.role).toBe("LEARNER");
  course.members.push(bea);
  await open(bea);
  await work();
  await work(NEXT_SYNC);
  expect(await peopleOf(classId)).toEqual({
    teachers: ["Tess"],
    assistants: ["Al & Co", "Bea"],
    learners: ["Ada"],
  });
});

test("sections come with a launch, and keep a name that the teacher gave them", async () => {
  const { classId, ada, open } = await createCampus("moodle");
  const sectionsAfter = async (who = ada) => {
    const { user } = await open(who);
    const place = await db().enrollment.findFirstOrThrow({ where: { classId, userId: user.id } });
    const sections = await db().section.findMany({ where: { id: { in: place.sectionIds } } });
    return sections.map(({ name }) => name);
  };
  expect(await sectionsAfter({ ...ada, sections: ["7"] })).toEqual(["Group 7"]);
  await db().section.updateMany({ where: { classId }, data: { name: "Monday" } });
  expect(await sectionsAfter(member("learner", "Bo", { sections: ["7"] }))).toEqual(["Monday"]);
  expect(await sectionsAfter({ ...ada, sections: ["8"] })).toEqual(["Group 8"]);
});

test.each(["moodle", "brightspace"] as const)(
  "a copied course, and a copy of that, get a class and grades of their own on %s",
  async (product) => {
    const campus = await createCampus(product);
    const { lms, launch, tess, ada, teacher, learner, assignment } = campus;
    let { course } = campus;
    for (const name of ["Spring", "Autumn"]) {
      course = lms.copyCourse(course, name, [tess, ada]);
      const visit = { course, activity: course.activities[0] };
      const { launchId } = await launch({ ...visit, member: tess });
      await linkCourse(
        teacher,
        launchId,
        { use: "copy", name, startsOn: "2020-01-06" },
        new Date(),
      );
      const copy = await db().assignment.findFirstOrThrow({
        where: { class: { name, teachers: { some: { userId: teacher.id } } } },
        include: { items: { orderBy: { position: "asc" } } },
      });
      expect(copy.originId).toBe(assignment.id);
      expect((await launch({ ...visit, member: ada })).path).toBe(`/assignments/${copy.id}`);
      for (const item of copy.items) await campus.answer(learner, item);
      await campus.work();
      expect(course.gradeOf(ada)?.points).toBe(10);
    }
    expect(campus.course.gradeOf(ada)).toBeUndefined();
  },
);

test("a copied course can take a class that was copied here, and no stranger gets own exercises", async () => {
  const { lms, launch, course, tess, teacher, classId, assignment } = await createCampus("canvas");
  const uma = member("teacher", "Uma");
  const copied = lms.copyCourse(course, "Spring", [tess, uma]);
  const visit = { course: copied, activity: copied.activities[0] };
  const copy = { name: "Spring", startsOn: "2020-01-06" };
  const link = (viewer: Viewer, id: string, choice: Parameters<typeof linkCourse>[2]) =>
    linkCourse(viewer, id, choice, new Date());

  const stranger = await launch({ ...visit, member: uma });
  for (const choice of [
    { use: "copy", ...copy },
    { use: "existing", classId },
  ] as const)
    await expect(link(stranger.user, stranger.launchId, choice)).rejects.toMatchObject({
      status: 404,
    });

  const { id } = await copyClass(teacher, classId, copy);
  const { launchId } = await launch({ ...visit, member: tess });
  await expect(link(teacher, launchId, { use: "existing", classId })).rejects.toThrow(
    /another course/,
  );
  expect(await nextStep(teacher, launchId, new Date())).toMatchObject({
    options: { classes: [{ id, hasActivity: true }] },
  });
  await link(teacher, launchId, { use: "existing", classId: id });
  expect(await nextStep(teacher, launchId, new Date())).toMatchObject({
    assignment: { classId: id, originId: assignment.id },
  });
});

test("an activity that was added without picking opens what the teacher then chooses", async () => {
  const { launch, course, tess, ada, teacher, assignment } = await createCampus("blackboard");
  const visit = { course, activity: { id: "plain", title: "Plain link", custom: {} } };
  await expect(launch({ ...visit, member: ada })).rejects.toThrow(/not ready/);
  const { launchId } = await launch({ ...visit, member: tess });
  await pickAssignment(teacher, launchId, assignment.id, SITE, new Date());
  expect((await launch({ ...visit, member: ada })).path).toBe(`/assignments/${assignment.id}`);
});

test("an activity that nobody has opened is found by its column, and gets its scores", async () => {
  const { lms, launch, course, classId, tess, ada, teacher, learner, work } =
    await createCampus("moodle");
  await work();
  const { id: setId } = await db().problemSet.findFirstOrThrow({ where: { ownerId: teacher.id } });
  const { id: assignmentId } = await createAssignment(teacher, classId, { setId });
  const { launchId } = await launch({ course, member: tess });
  const { picked } = await pickAssignment(teacher, launchId, assignmentId, SITE, new Date());
  const activity = await lms.takePick(picked?.jwt ?? "");
  await recordAttempt(
    learner,
    await db().assignmentItem.findFirstOrThrow({ where: { assignmentId, position: 0 } }),
  );
  await work(360);
  expect(course.gradeOf(ada, activity)?.points).toBe(4);
});

test("work from before the link merges into the launched account, and its score is sent", async () => {
  const { course, classId, ada, teacher, learner, first, answer, work } =
    await createCampus("canvas");
  const earlier = await createUser({ name: "Ada", passwordHash: "x" });
  await enroll(classId, earlier.id, new Date());
  await answer(earlier, first);
  await work();
  expect(await findDuplicates(classId)).toMatchObject([
    { pair: [{ id: learner.id }, { id: earlier.id }] },
  ]);
  await expect(
    mergeLearners(teacher, classId, { keep: earlier.id, merge: learner.id }),
  ).rejects.toThrow(/Keep the account that the learning system opens/);
  await mergeLearners(teacher, classId, { keep: learner.id, merge: earlier.id });
  await work();
  expect(course.gradeOf(ada)?.points).toBe(4);
});
