import { sql, unique } from "../support/accounts";
import { accounts, admin, anyone, owner, type Rule } from "./rule";
import type { World } from "./world";

const LAUNCH = "/lti/launches/[launchId]";
const COURSE = "/api/classes/[classId]/course";

/** It is never called: its course has no roster and no members. */
const platform = () => ({
  name: "Platform",
  issuer: "https://lms.example",
  clientId: unique("client"),
  authorizationUrl: "https://lms.example/auth",
  tokenUrl: "https://lms.example/token",
  keysUrl: "https://lms.example/keys",
});

async function withPlatform({ as }: World) {
  return { platformId: (await as.admin.json("POST", "/api/admin/platforms", platform())).id };
}

/** The teacher has opened an activity in a course that has no class yet. */
async function withLaunch(world: World) {
  const [{ platformId }, launchId] = [await withPlatform(world), unique("launch")];
  const message = {
    person: { subject: "1", identifiers: {} },
    role: "TEACHER",
    deploymentId: "1",
    course: { id: "1", title: "Course" },
    earlierCourses: [],
    activity: { id: "1", title: "Week 1" },
  };
  await sql(
    `INSERT INTO "LtiLaunch" (id, nonce, "platformId", "userId", message, "expiresAt")
     VALUES ($1, $1, $2, $3, $4, now() + interval '1 hour')`,
    [launchId, platformId, world.accounts.teacher.id, message],
  );
  return { launchId };
}

const ownClass = ({ classId }: World) => ({ use: "existing", classId });
const ownAssignment = ({ assignmentId }: World) => ({ assignmentId });

async function withCourse(world: World) {
  const { launchId } = await withLaunch(world);
  const { teacher } = world.as;
  await teacher.json("POST", `/api/lti/launches/${launchId}/class`, ownClass(world));
  await teacher.json("POST", `/api/lti/launches/${launchId}/assignment`, ownAssignment(world));
  const { chosen } = await teacher.json("GET", `/api/classes/${world.classId}/course`);
  return { launchId, activityId: chosen.id };
}

export const LTI_PAGES: Record<string, Rule> = {
  "/lti/start": anyone,
  "/lti/refused": anyone,
  "/lti/link/[token]": { ...anyone, prepare: async () => ({ token: "spent" }) },
  "/lti/account": accounts,
  [LAUNCH]: { ...owner, prepare: withLaunch },
  "/teach/classes/[classId]/course": { ...owner, prepare: withCourse },
  "/admin/platforms": admin,
};

/** `lti.spec.ts` tries those that anyone may call with what a platform sends. */
export const LTI_API: Record<string, Rule> = {
  "GET /api/lti/jwks": anyone,
  "GET /api/lti/login": anyone,
  "POST /api/lti/login": anyone,
  "GET /api/lti/launch": anyone,
  "POST /api/lti/launch": anyone,
  "POST /api/lti/window": anyone,
  "POST /api/lti/links/[token]": {
    ...anyone,
    prepare: async () => ({ token: "spent" }),
    body: { configurationUrl: "https://lms.example" },
    status: 410,
  },
  "POST /api/lti/tickets": { ...accounts, body: { purpose: "window" } },
  [`POST /api${LAUNCH}/class`]: { ...owner, prepare: withLaunch, body: ownClass },
  [`POST /api${LAUNCH}/assignment`]: { ...owner, prepare: withCourse, body: ownAssignment },
  [`POST /api${LAUNCH}/account`]: {
    ...owner,
    prepare: withLaunch,
    body: ({ as }: World) => as.teacher.json("POST", "/api/lti/tickets", { purpose: "connect" }),
  },
  [`GET ${COURSE}`]: { ...owner, prepare: withCourse },
  [`PATCH ${COURSE}`]: { ...owner, prepare: withCourse, body: { missingIsZero: true } },
  [`DELETE ${COURSE}`]: { ...owner, prepare: withCourse },
  [`PATCH ${COURSE}/activities/[activityId]`]: {
    ...owner,
    prepare: withCourse,
    body: { sending: false },
  },
  "POST /api/admin/platforms": { ...admin, body: platform },
  "PATCH /api/admin/platforms/[platformId]": {
    ...admin,
    prepare: withPlatform,
    body: { name: "New" },
  },
  "DELETE /api/admin/platforms/[platformId]": { ...admin, prepare: withPlatform },
  "POST /api/admin/platforms/invitations": admin,
  "DELETE /api/admin/platforms/invitations": admin,
  "POST /api/admin/platforms/keys": admin,
};
