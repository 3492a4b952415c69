import { createAccount, sql, unique } from "../support/accounts";
import { accounts, owner, type Rule, staff, teachers } from "./rule";
import { report, type Who, type World } from "./world";

const CLASS = "/api/classes/[classId]";
const ASSIGNMENT = "/api/assignments/[assignmentId]";
const NEW_CLASS = { name: "New", timeZone: "UTC" };

const roster = () => `name,email\nNew Learner,${unique("new")}@school.example`;
const override = ({ accounts, itemId }: World) => ({
  userId: accounts.learner.id,
  itemId,
  points: 1,
  reason: "Why",
});

const extension: Rule = {
  ...owner,
  prepare: async ({ as, assignmentId }) =>
    void (await as.teacher.json("PATCH", `/api/assignments/${assignmentId}`, { maxAttempts: 1 })),
  body: ({ accounts }: World) => ({ userIds: [accounts.learner.id], extraAttempts: 1 }),
};

async function withTwoLearners({ as, joinCode }: World) {
  await as.outsider.json("POST", "/api/join", { code: joinCode });
}

const theLearner = ({ accounts }: World) => ({ userIds: [accounts.learner.id] });

async function withSection(world: World) {
  const url = `/api/classes/${world.classId}`;
  await world.as.teacher.json("POST", `${url}/sections`, { ...theLearner(world), sections: ["A"] });
  return { sectionId: (await world.as.teacher.json("GET", url)).sections[0].id };
}

const withAssistant = async ({ accounts }: World) => ({ userId: accounts.assistant.id });

export const CLASSES_API: Record<string, Rule> = {
  "POST /api/join": {
    ...accounts,
    // Its staff may call it too, but not with the code of their own class.
    body: async ({ as, joinCode }: World, who: Who) => ({
      code: staff.allow.includes(who)
        ? (await as.admin.json("POST", "/api/classes", NEW_CLASS)).joinCode
        : joinCode,
    }),
  },
  "PUT /api/enrollments/[classId]": {
    allow: ["learner"],
    prepare: async ({ classId }) =>
      void (await sql(`UPDATE "Enrollment" SET status = 'INVITED' WHERE "classId" = $1`, [
        classId,
      ])),
  },
  "DELETE /api/enrollments/[classId]": { allow: ["learner"] },

  "GET /api/classes": accounts,
  [`GET ${CLASS}`]: staff,
  [`GET ${CLASS}/figures`]: staff,
  [`GET ${CLASS}/exercises/[exerciseId]`]: staff,
  "POST /api/classes": { ...teachers, body: NEW_CLASS },
  [`PATCH ${CLASS}`]: { ...owner, body: { name: "Renamed" } },
  [`DELETE ${CLASS}`]: {
    ...owner,
    prepare: async ({ as }) => ({
      classId: (await as.teacher.json("POST", "/api/classes", NEW_CLASS)).id,
    }),
  },
  [`POST ${CLASS}/copy`]: { ...owner, body: { name: "Next term", startsOn: "2099-01-01" } },
  [`POST ${CLASS}/join-code`]: owner,
  [`POST ${CLASS}/roster/preview`]: { ...owner, body: roster },
  [`POST ${CLASS}/roster`]: { ...owner, body: roster },
  [`POST ${CLASS}/sign-in-links`]: owner,
  [`DELETE ${CLASS}/learners/[userId]`]: owner,
  [`PUT ${CLASS}/learners/[userId]`]: {
    ...owner,
    prepare: ({ as, classId, accounts }) =>
      as.teacher.json("DELETE", `/api/classes/${classId}/learners/${accounts.learner.id}`),
  },
  [`POST ${CLASS}/teachers`]: {
    ...owner,
    body: ({ accounts }: World) => ({ login: accounts.colleague.username }),
  },
  [`DELETE ${CLASS}/teachers/[userId]`]: {
    ...owner,
    async prepare({ as, classId }) {
      const { id, username } = await createAccount("TEACHER");
      await as.teacher.json("POST", `/api/classes/${classId}/teachers`, { login: username });
      return { userId: id };
    },
  },
  [`POST ${CLASS}/assistants`]: {
    ...owner,
    body: ({ accounts }: World) => ({ login: accounts.colleague.username }),
  },
  [`PUT ${CLASS}/assistants/[userId]`]: { ...owner, prepare: withAssistant },
  [`DELETE ${CLASS}/assistants/[userId]`]: { ...owner, prepare: withAssistant },
  [`POST ${CLASS}/sections`]: {
    ...owner,
    body: (world: World) => ({ ...theLearner(world), sections: ["A"] }),
  },
  [`PATCH ${CLASS}/sections/[sectionId]`]: { ...owner, prepare: withSection, body: { name: "B" } },
  [`DELETE ${CLASS}/sections/[sectionId]`]: { ...owner, prepare: withSection },
  [`PATCH ${CLASS}/accommodations`]: {
    ...owner,
    body: (world: World) => ({ ...theLearner(world), extraDays: 1 }),
  },
  [`GET ${CLASS}/grades`]: staff,
  [`GET ${CLASS}/history`]: owner,
  [`GET ${CLASS}/duplicates`]: owner,
  [`DELETE ${CLASS}/duplicates`]: {
    ...owner,
    prepare: withTwoLearners,
    body: ({ accounts }: World) => ({ userIds: [accounts.learner.id, accounts.outsider.id] }),
  },
  [`POST ${CLASS}/merge`]: {
    ...owner,
    prepare: withTwoLearners,
    body: ({ accounts }: World) => ({ keep: accounts.learner.id, merge: accounts.outsider.id }),
  },
  [`POST ${CLASS}/reteach-set`]: owner,
  [`PATCH ${CLASS}/reports/[reportId]`]: {
    ...owner,
    prepare: async (world) => ({ reportId: await report(world) }),
    body: { resolved: true },
  },
  [`POST ${CLASS}/assignments`]: { ...owner, body: ({ setId }: World) => ({ setId }) },

  [`PATCH ${ASSIGNMENT}`]: { ...owner, body: { title: "Renamed" } },
  [`DELETE ${ASSIGNMENT}`]: {
    ...owner,
    prepare: async ({ as, classId, setId }) => ({
      assignmentId: (
        await as.teacher.json("POST", `/api/classes/${classId}/assignments`, { setId })
      ).id,
    }),
  },
  [`GET ${ASSIGNMENT}`]: staff,
  [`GET ${ASSIGNMENT}/figures`]: staff,
  [`GET ${ASSIGNMENT}/activity`]: staff,
  [`PUT ${ASSIGNMENT}/sections/[sectionId]`]: {
    ...owner,
    prepare: withSection,
    body: { dueAt: "2099-01-01T12:00" },
  },
  [`POST ${ASSIGNMENT}/excusals`]: { ...owner, body: theLearner },
  [`DELETE ${ASSIGNMENT}/excusals`]: { ...owner, body: theLearner },
  [`POST ${ASSIGNMENT}/extensions`]: extension,
  [`PATCH ${ASSIGNMENT}/extensions`]: extension,
  [`DELETE ${ASSIGNMENT}/extensions`]: extension,
  [`DELETE ${ASSIGNMENT}/extensions/[userId]`]: owner,
  [`PATCH ${ASSIGNMENT}/items/[itemId]`]: { ...owner, body: { dropped: true } },
  [`POST ${ASSIGNMENT}/items/[itemId]/regrade`]: {
    ...owner,
    body: { against: "newest", apply: true },
  },
  [`POST ${ASSIGNMENT}/overrides`]: { ...owner, body: override },
  [`DELETE ${ASSIGNMENT}/overrides`]: { ...owner, body: override },
};
