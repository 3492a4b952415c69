import { unique } from "../support/accounts";
import { prediction } from "../support/homework";
import { IF_COPIED } from "../support/sale-price";
import { accounts, admin, anyone, inClass, KNOWN, learnerOrStaff, owner, type Rule } from "./rule";
import { invitation, withOwnExercise, PROGRAM, report, type Who, type World } from "./world";
import { AUTHORING_API } from "./authoring";
import { CLASSES_API } from "./classes";
import { LIVE_API } from "./live";
import { LTI_API } from "./lti";

const PASSWORD = "correct horse battery";
/** The learner's turn, which the others aim at too. */
async function turnOf({ as, itemId }: World, who: Who) {
  return as[who === "teacher" ? who : "learner"].json("GET", `/api/questions?itemId=${itemId}`);
}

/** Every handler under /api. A query, or a note after `#`, tells apart several rules for one. */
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

  ...CLASSES_API,
  ...AUTHORING_API,
  ...LIVE_API,
  ...LTI_API,
};
