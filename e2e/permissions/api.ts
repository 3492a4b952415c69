import { createAccount, sql, unique } from "../support/accounts";
import { prediction } from "../support/homework";
import { IF_COPIED, SALE_PRICE } from "../support/sale-price";
import {
  accounts,
  admin,
  anyone,
  inClass,
  KNOWN,
  learnerOrStaff,
  owner,
  type Rule,
  staff,
  teachers,
} from "./rule";
import {
  EXERCISE,
  liveRound,
  invitation,
  withOwnExercise,
  PROGRAM,
  type Params,
  report,
  type Who,
  type World,
} from "./world";
import { LTI_API } from "./lti";

const CLASS = "/api/classes/[classId]";
const ASSIGNMENT = "/api/assignments/[assignmentId]";
const PASSWORD = "correct horse battery";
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

async function withDraft(world: World) {
  const params = await withOwnExercise(world);
  await world.as.teacher.json("PUT", `/api/exercises/${params.exerciseId}`, {
    markdown: "# No program",
  });
  return params;
}

/** The learner's turn, which the others aim at too. */
async function turnOf({ as, itemId }: World, who: Who) {
  return as[who === "teacher" ? who : "learner"].json("GET", `/api/questions?itemId=${itemId}`);
}

/** Every handler under /api. A query, or a note after `#`, tells apart several rules for one. */
const liveMember: Rule = { allow: ["learner"], prepare: liveRound };
const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg"/>';

export const API: Record<string, Rule> = {
  "GET /api/health": anyone,
  "POST /api/bench": { allow: [] },
  "GET /api/auth/[...nextauth]": { ...anyone, prepare: async () => ({ nextauth: "csrf" }) },
  "POST /api/auth/[...nextauth]": { ...anyone, prepare: async () => ({ nextauth: "signout" }) },
  "POST /api/account": {
    ...anyone,
    body: () => ({ name: "New", login: unique("new"), password: PASSWORD }),
  },
  "PATCH /api/account": {
    ...accounts,
    body: () => ({ name: "New", email: "", username: unique("new") }),
  },
  "DELETE /api/account": { allow: KNOWN, body: { currentPassword: PASSWORD } },
  "GET /api/account/data": { allow: KNOWN },
  "PUT /api/account/password": {
    ...accounts,
    body: { currentPassword: PASSWORD, password: `new ${PASSWORD}` },
  },
  "DELETE /api/account/sessions": accounts,
  "GET /api/account/tokens": accounts,
  "POST /api/account/tokens": { ...accounts, body: { name: "A script" } },
  "DELETE /api/account/tokens/[tokenId]": {
    ...owner,
    prepare: async ({ as }) => ({
      tokenId: (await as.teacher.json("POST", "/api/account/tokens", { name: "A script" })).id,
    }),
  },
  "POST /api/links/[token]#spent": {
    ...anyone,
    status: 410,
    prepare: async (world) => ({ token: `x${await invitation(world)}` }),
  },

  "POST /api/admin/invitations": admin,
  "DELETE /api/admin/invitations": admin,
  "PATCH /api/admin/settings": { ...admin, body: { signUpOpen: true } },
  "PATCH /api/admin/users/[userId]": { ...admin, body: { role: "TEACHER" } },
  "DELETE /api/admin/users/[userId]": admin,
  "POST /api/admin/users/[userId]/link": admin,
  "DELETE /api/admin/reports/[reportId]": {
    ...admin,
    prepare: async (world) => ({ reportId: await report(world) }),
  },

  "GET /api/questions?exerciseId=[exerciseId]": anyone,
  "GET /api/questions?exerciseId=[exerciseId]#private": { ...owner, prepare: withOwnExercise },
  "GET /api/questions?itemId=[itemId]": inClass,
  "GET /api/practice/next": anyone,
  "POST /api/attempts": {
    ...anyone,
    body: ({ practice }: World) => prediction(practice, IF_COPIED),
  },
  "POST /api/attempts#assigned": {
    ...inClass,
    body: async (world: World, who: Who) => prediction(await turnOf(world, who), IF_COPIED),
  },
  "GET /api/attempts/[attemptId]": learnerOrStaff,
  "GET /api/attempts/[attemptId]/divergence": learnerOrStaff,
  "GET /api/attempts/[attemptId]/explanation": learnerOrStaff,
  "POST /api/attempts/[attemptId]/walk": { allow: ["learner"], body: { choices: [] } },
  "POST /api/hints": {
    ...anyone,
    body: ({ practice }: World) => ({ target: practice.target, count: 1 }),
  },
  "POST /api/hints#assigned": {
    ...inClass,
    body: async (world: World, who: Who) => ({
      target: (await turnOf(world, who)).target,
      count: 1,
    }),
  },
  "POST /api/problem-reports": {
    ...anyone,
    body: ({ practice }: World) => ({ target: practice.target, message: "Unclear" }),
  },
  "POST /api/lessons/[topic]/programs/[number]": {
    ...anyone,
    prepare: async () => ({ topic: "names", number: "1" }),
    body: { answer: null },
  },
  "POST /api/playground/run": { ...anyone, body: { source: PROGRAM } },
  "POST /api/playground/parts": { ...anyone, body: { source: PROGRAM } },
  "POST /api/playground/predict": { ...anyone, body: { source: PROGRAM, answer: { text: "[2]" } } },
  "POST /api/playground/walk": {
    ...anyone,
    body: { source: PROGRAM, answer: { text: "[1]" }, choices: [] },
  },
  "POST /api/playground/shared": { ...anyone, body: { source: PROGRAM } },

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

  "GET /api/bank": teachers,
  "GET /api/bank/[exerciseId]": teachers,
  "GET /api/bank/[exerciseId]#private": { ...owner, prepare: withOwnExercise },
  "GET /api/sets": teachers,
  "GET /api/sets/[setId]": owner,
  "POST /api/sets": teachers,
  "PATCH /api/sets/[setId]": { ...owner, body: { title: "Renamed" } },
  "DELETE /api/sets/[setId]": owner,
  "GET /api/sets/[setId]/export": owner,
  "POST /api/sets/import": {
    ...teachers,
    body: ({ as, setId }: World) => as.teacher.json("GET", `/api/sets/${setId}/export`),
  },

  "POST /api/exercises": { ...teachers, body: { markdown: EXERCISE } },
  "POST /api/exercises/preview": { ...teachers, body: { markdown: EXERCISE } },
  "POST /api/exercises/trial": {
    ...teachers,
    body: { markdown: EXERCISE, answer: { text: "[2]" } },
  },
  "POST /api/live": {
    ...owner,
    body: ({ classId }: World) => ({ source: { exercise: SALE_PRICE }, classId }),
  },
  "POST /api/live/join": {
    ...liveMember,
    body: (_: World, __: Who, { code }: Params) => ({ code }),
  },
  "GET /api/live/[roundId]?participant=[participantId]": liveMember,
  "GET /api/live/[roundId]/events?participant=[participantId]": {
    ...liveMember,
    prepare: (world) => liveRound(world, "ended"),
  },
  "POST /api/live/[roundId]/votes": {
    ...liveMember,
    body: (_: World, __: Who, { vote }: Params) => vote,
  },
  "PATCH /api/live/[roundId]": { ...owner, prepare: liveRound, body: { step: "closed" } },
  "GET /api/live/[roundId]/projector": { ...owner, prepare: liveRound },
  "GET /api/live/[roundId]/controls": { ...owner, prepare: liveRound },
  "GET /api/live/[roundId]/pictures": { ...owner, prepare: (world) => liveRound(world, "reveal") },
  "POST /api/live/[roundId]/points": {
    ...owner,
    prepare: (world) => liveRound(world, "ended"),
    body: { points: 2 },
  },
  "POST /api/images": { ...teachers, body: IMAGE },
  "GET /api/images/[name]": {
    ...anyone,
    async prepare({ as }) {
      const { path } = await as.teacher.json("POST", "/api/images", IMAGE);
      return { name: path.replace("images/", "") };
    },
  },
  "POST /api/exercises/import": { ...teachers, body: EXERCISE },
  "GET /api/exercises/export?id=[exerciseId]": { ...owner, prepare: withOwnExercise },
  "PUT /api/exercises/[exerciseId]": {
    ...owner,
    prepare: withOwnExercise,
    body: { markdown: `${EXERCISE}\n` },
  },
  "PATCH /api/exercises/[exerciseId]": {
    ...owner,
    prepare: withOwnExercise,
    body: { archived: true },
  },
  "POST /api/exercises/[exerciseId]/draft": { ...owner, prepare: withDraft },
  "DELETE /api/exercises/[exerciseId]/draft": { ...owner, prepare: withDraft },
  "PATCH /api/exercises/[exerciseId]/reports/[reportId]": {
    ...owner,
    async prepare(world) {
      const { exerciseId } = await withOwnExercise(world);
      const posed = await world.as.teacher.json("GET", `/api/questions?exerciseId=${exerciseId}`);
      return { exerciseId, reportId: await report(world, "teacher", posed) };
    },
    body: { resolved: true },
  },

  ...LTI_API,
};
