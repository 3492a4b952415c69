import { accounts, admin, anyone, inClass, owner, type Rule, teachers } from "./rule";
import { invitation, PROGRAM, withOwnExercise } from "./world";

const CLASS = "/teach/classes/[classId]";

const fullestForLearner: Rule = { allow: [...new Set(["learner", ...anyone.allow] as const)] };

/** Every page. The sweep for accessibility opens each as the first person allowed. */
export const PAGES: Record<string, Rule> = {
  "/": anyone,
  "/practice": anyone,
  "/practice/[exerciseId]": anyone,
  "/progress": fullestForLearner,
  "/progress/round": fullestForLearner,
  "/topics": anyone,
  "/topics/[id]": { ...anyone, prepare: async () => ({ id: "copies" }) },
  "/misconceptions": anyone,
  "/misconceptions/[id]": { ...anyone, prepare: async () => ({ id: "shallow-is-deep" }) },
  "/playground": anyone,
  "/p/[id]": {
    ...anyone,
    prepare: ({ as }) => as.guest.json("POST", "/api/playground/shared", { source: PROGRAM }),
  },
  "/sign-in": anyone,
  "/sign-up": anyone,
  "/link/[token]": { ...anyone, prepare: async (world) => ({ token: await invitation(world) }) },
  "/join": anyone,
  "/join/[code]": anyone,
  "/account": { allow: [...accounts.allow, "guest"] },
  "/classes": fullestForLearner,
  "/assignments/[assignmentId]": inClass,
  "/assignments/[assignmentId]/[itemId]": inClass,
  "/attempts/[attemptId]": inClass,

  "/teach": teachers,
  "/teach/project/[misconceptionId]": teachers,
  "/teach/sets": teachers,
  "/teach/sets/[setId]": owner,
  "/teach/exercises": teachers,
  "/teach/exercises/new": teachers,
  "/teach/exercises/[exerciseId]": { ...owner, prepare: withOwnExercise },
  [CLASS]: owner,
  [`${CLASS}/assignments`]: owner,
  [`${CLASS}/assignments/new`]: owner,
  [`${CLASS}/assignments/[assignmentId]`]: owner,
  [`${CLASS}/assignments/[assignmentId]/settings`]: owner,
  [`${CLASS}/exercises`]: owner,
  [`${CLASS}/exercises/[exerciseId]`]: owner,
  [`${CLASS}/grades`]: owner,
  [`${CLASS}/history`]: owner,
  [`${CLASS}/learners/[userId]`]: owner,
  [`${CLASS}/misconceptions`]: owner,
  [`${CLASS}/misconceptions/[misconceptionId]`]: owner,
  [`${CLASS}/people`]: owner,
  [`${CLASS}/people/import`]: owner,
  [`${CLASS}/settings`]: owner,

  "/admin": admin,
  "/admin/users/[userId]": admin,
};
