import {
  accounts,
  admin,
  anyone,
  inClass,
  learnerOrStaff,
  owner,
  type Rule,
  staff,
  teachers,
} from "./rule";
import { invitation, liveRound, PROGRAM, withOwnExercise } from "./world";
import { LTI_PAGES } from "./lti";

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
  "/attempts/[attemptId]": learnerOrStaff,

  "/live": anyone,
  "/live/[code]": { ...fullestForLearner, prepare: liveRound },
  "/projector/[roundId]": { ...owner, prepare: liveRound },
  "/teach/live/new?exercise=[exerciseId]": teachers,
  "/teach/live/[roundId]": { ...owner, prepare: liveRound },

  "/teach": teachers,
  "/teach/project/[misconceptionId]": { allow: [...teachers.allow, "assistant"] },
  "/teach/sets": teachers,
  "/teach/sets/[setId]": owner,
  "/teach/sets/[setId]/print": owner,
  "/teach/exercises": teachers,
  "/teach/exercises/new": teachers,
  "/teach/exercises/[exerciseId]": { ...owner, prepare: withOwnExercise },
  [CLASS]: staff,
  [`${CLASS}/assignments`]: staff,
  [`${CLASS}/assignments/new`]: owner,
  [`${CLASS}/assignments/[assignmentId]`]: staff,
  [`${CLASS}/assignments/[assignmentId]/settings`]: owner,
  [`${CLASS}/exercises`]: staff,
  [`${CLASS}/exercises/[exerciseId]`]: staff,
  [`${CLASS}/grades`]: staff,
  [`${CLASS}/history`]: owner,
  [`${CLASS}/learners/[userId]`]: staff,
  [`${CLASS}/misconceptions`]: staff,
  [`${CLASS}/misconceptions/[misconceptionId]`]: staff,
  [`${CLASS}/people`]: owner,
  [`${CLASS}/people/import`]: owner,
  [`${CLASS}/settings`]: owner,

  "/admin": admin,
  "/admin/users/[userId]": admin,

  ...LTI_PAGES,
};
