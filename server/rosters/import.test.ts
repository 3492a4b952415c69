import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findLink } from "../accounts/links";
import { createClass } from "../classes/classes";
import { findDuplicates } from "../classes/duplicates";
import { enroll } from "../classes/enrollment";
import { listLearners, removeLearner } from "../classes/learners";
import { acceptInvitation, listMemberships } from "../classes/memberships";
import { addTeacher } from "../classes/teachers";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { importRoster, previewRoster } from "./import";
import { renewSignInLinks } from "./sign-in-links";

freshDatabase("test");

const sample = (file: string) => readFileSync(new URL(`samples/${file}`, import.meta.url));
const NO_CHANGE = { created: 0, invited: 0, updated: 0, links: [] };

async function emptyClass() {
  const teacher = await createUser({ role: "TEACHER" });
  const { id } = await createClass(teacher, { name: "Intro", timeZone: "UTC" });
  return {
    teacher,
    id,
    load: (file: string | Buffer, choices = {}) =>
      importRoster(teacher, id, Buffer.from(file), choices),
    actions: async (file: string | Buffer) =>
      (await previewRoster(teacher, id, Buffer.from(file))).people.map((person) => person.action),
    learners: () => listLearners(teacher, id),
  };
}

const everything = () =>
  Promise.all([db().user.findMany(), db().enrollment.findMany(), db().oneTimeLink.findMany()]);

test("a preview stores nothing, an import makes accounts and links, and a second changes nothing", async () => {
  const { load, actions } = await emptyClass();
  const before = await everything();
  expect(await actions(sample("canvas.csv"))).toEqual(["create", "create", "create"]);
  expect(await everything()).toEqual(before);

  const { links } = await load(sample("canvas.csv"));
  expect(links.map(({ name, login }) => `${name} ${login}`)).toEqual([
    "Zoë Sample zsample",
    "José de la Prueba jprueba",
    "Ann O'Example aexample",
  ]);
  for (const { name, path } of links)
    expect((await findLink(path.replace("/link/", "")))?.user?.name).toBe(name);

  const after = await everything();
  expect(await load(sample("canvas.csv"))).toEqual(NO_CHANGE);
  expect(await everything()).toEqual(after);
});

test("the same people from every system are three accounts, with all their identifiers", async () => {
  const { load } = await emptyClass();
  for (const file of [
    "canvas.csv",
    "classroom.csv",
    "moodle-de.csv",
    "blackboard.xls",
    "brightspace.csv",
    "plain.csv",
  ]) {
    await load(sample(file));
  }
  const enrollments = await db().enrollment.findMany({ orderBy: { user: { name: "desc" } } });
  expect(enrollments).toHaveLength(3);
  expect(enrollments[0]?.identifiers).toMatchObject({
    lmsId: "900",
    studentId: "0012345",
    username: "zsample",
    email: "zsample@example.edu",
  });
});

test("a verified address that has an account is only invited, and the teacher learns nothing of it", async () => {
  const { teacher, id, load, learners } = await emptyClass();
  const owner = await createUser({
    name: "Private Name",
    email: "zs@example.edu",
    verifiedEmail: "zs@example.edu",
    passwordHash: "hash",
  });
  expect(await load("Name,Email\nZoë Sample,ZS@example.edu")).toEqual({ ...NO_CHANGE, invited: 1 });
  expect(await db().user.findUnique({ where: { id: owner.id } })).toEqual(owner);
  expect(await learners()).toMatchObject([
    { name: "Zoë Sample", standing: "invited", canResetPassword: false },
  ]);
  expect(await listMemberships(owner)).toMatchObject([{ invited: true }]);
  await acceptInvitation(owner, id);
  await expect(renewSignInLinks(teacher, id, owner.id)).rejects.toMatchObject({ status: 403 });
});

test("a stranger who picked the same username is not taken for the learner", async () => {
  const { load } = await emptyClass();
  await createUser({ name: "Zed Sample", username: "zsample" });
  await createUser({ name: "Ann O’Example", username: "aexample" });
  expect(await load(sample("blackboard.xls"))).toMatchObject({
    created: 2,
    unconfirmed: 1,
    links: [{ login: "zsample-2" }, { login: "jprueba" }],
  });
  expect(await load(sample("blackboard.xls"), { same: ["all"] })).toEqual({
    ...NO_CHANGE,
    invited: 1,
  });
  expect(await load(sample("blackboard.xls"))).toEqual(NO_CHANGE);
});

test("row numbers in an id column do not merge two sections' learners", async () => {
  const { load, learners } = await emptyClass();
  await load("ID,Name\n1,Ann Lee");
  await load("ID,Name\n1,Bo Li");
  expect((await learners()).map(({ login }) => login)).toEqual(["ann.lee", "bo.li"]);
});

test("a learner with a row for each section is put in both, once", async () => {
  const { id, load } = await emptyClass();
  const file = "Name,Email,Section\nAnn Lee,al@example.edu,Lecture\nAnn Lee,al@example.edu,Lab 3";
  await load(file);
  const { sectionIds } = await db().enrollment.findFirstOrThrow({ where: { classId: id } });
  expect(sectionIds).toHaveLength(2);
  expect(await load(file)).toEqual(NO_CHANGE);
});

test("namesakes are two people, and names alone import once", async () => {
  const { load } = await emptyClass();
  await load("Name,Email\nWei Wang,w@a.edu");
  expect(await load("Name,Email\nWei Wang,w@b.edu")).toMatchObject({ created: 1 });
  expect(await load("Name\n王伟\n张敏")).toMatchObject({
    links: [{ login: "learner" }, { login: "learner-2" }],
  });
  expect(await load("Name\n王伟\n张敏")).toEqual(NO_CHANGE);
});

test("an import neither brings back the removed nor enrolls a teacher", async () => {
  const { teacher, id, load, actions, learners } = await emptyClass();
  await db().user.update({ where: { id: teacher.id }, data: { email: "t@example.edu" } });
  await load("a@example.edu");
  await removeLearner(teacher, id, (await learners())[0]?.id ?? "");
  expect(await actions("a@example.edu\nt@example.edu")).toEqual(["removed", "teacher"]);
  expect(await load("a@example.edu\nt@example.edu")).toEqual(NO_CHANGE);
});

test("two imports at once make each account once", async () => {
  const { load } = await emptyClass();
  const outcomes = await Promise.all([load(sample("plain.csv")), load(sample("plain.csv"))]);
  expect(outcomes.map(({ created }) => created).sort()).toEqual([0, 3]);
});

test("only the teacher whose roster made an account resets it, until it joins another's class", async () => {
  const { teacher, id, load, learners } = await emptyClass();
  const [first] = (await load("a@example.edu")).links;
  const userId = (await learners())[0]?.id ?? "";
  const colleague = await createUser({ role: "TEACHER" });
  await addTeacher(teacher, id, colleague.username ?? "");
  await expect(renewSignInLinks(colleague, id, userId)).rejects.toMatchObject({ status: 403 });
  expect(await renewSignInLinks(colleague, id)).toEqual([]);

  expect(await renewSignInLinks(teacher, id, userId)).toHaveLength(1);
  expect(await findLink(first?.path.replace("/link/", "") ?? "")).toBeNull();

  await enroll((await emptyClass()).id, userId, new Date());
  await expect(renewSignInLinks(teacher, id, userId)).rejects.toMatchObject({ status: 403 });
});

const ZOE = "Name,Email,Student ID\nZoë Sample,zs@example.edu,0012345";

test.each([true, false])(
  "typing a roster's address takes no place (in the class: %s)",
  async (joined) => {
    const { id, load, actions, learners } = await emptyClass();
    const typist = await createUser({ name: "Mal", email: "zs@example.edu", passwordHash: "hash" });
    if (joined) await enroll(id, typist.id, new Date());
    const before = await everything();
    expect(await actions(ZOE)).toEqual(["confirm"]);
    expect(await load(ZOE)).toEqual({ ...NO_CHANGE, unconfirmed: 1 });
    expect(await everything()).toEqual(before);

    expect(await load(ZOE, { different: ["1"] })).toMatchObject({
      links: [{ login: "zoe.sample" }],
    });
    expect((await learners()).filter(({ studentId }) => studentId)).toMatchObject([
      { name: "Zoë Sample" },
    ]);
    expect(await load(ZOE)).toEqual(NO_CHANGE);
    expect(await findDuplicates(id)).toEqual([]);
  },
);

test("a learner who joined by code gets the roster's ids once the teacher confirms", async () => {
  const { id, load, learners } = await emptyClass();
  const zoe = await createUser({ name: "Zoë", email: "zs@example.edu" });
  await enroll(id, zoe.id, new Date());
  expect(await load(ZOE, { same: ["1"] })).toEqual({ ...NO_CHANGE, updated: 1 });
  expect(await learners()).toMatchObject([{ id: zoe.id, studentId: "0012345" }]);
  expect(await load(ZOE)).toEqual(NO_CHANGE);
});

test("a preview flags a learner who looks like a row, under another login", async () => {
  const { teacher, id, load } = await emptyClass();
  await enroll(
    id,
    (await createUser({ name: "sample, zoe", email: "z@home.example" })).id,
    new Date(),
  );
  expect((await previewRoster(teacher, id, Buffer.from(ZOE))).people).toMatchObject([
    { action: "create", suggestion: { kind: "lookalike", member: { login: "z@home.example" } } },
  ]);
  expect(await load(ZOE, { same: ["1"] })).toEqual({ ...NO_CHANGE, updated: 1 });
});

test("an account that one roster made is invited by another without a question", async () => {
  await (await emptyClass()).load(ZOE);
  expect(await (await emptyClass()).actions(ZOE)).toEqual(["invite"]);
});
