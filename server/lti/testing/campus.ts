import { randomUUID } from "node:crypto";
import { onTestFinished } from "vitest";
import { hashOf, newSecret } from "../../accounts/random-secrets";
import { createAssignment } from "../../assignments/assignments";
import { publish } from "../../bank/testing/publish";
import { recordAttempt } from "../../classes/testing/classroom";
import { db } from "../../database/client";
import { createSet } from "../../sets/sets";
import { linkCourse } from "../courses/linking";
import { pickAssignment } from "../courses/picking";
import { publishedKeys } from "../keys";
import { enter } from "../launch/enter";
import { verifyLaunch } from "../launch/verify";
import { addPlatform } from "../platforms/platforms";
import { noteAnswer } from "../scores/changes";
import { workOnPlatforms } from "../worker";
import type { Visit } from "./launch-claims";
import { TestPlatform } from "./platform";
import type { Member, Product } from "./products";

export const SITE = "https://namesake.example";

const EXERCISE = "# One\n\n```python\nprint([])\n```\n";

export function member(role: Member["role"], name: string, more: Partial<Member> = {}): Member {
  return { id: randomUUID(), role, name, ...more };
}

export async function startPlatform(product: Product): Promise<TestPlatform> {
  const lms = await TestPlatform.start(product, SITE);
  lms.fetchToolKeys = () => publishedKeys(new Date());
  onTestFinished(async () => {
    lms.stop();
    await db().ltiPlatform.deleteMany({ where: { clientId: lms.clientId } });
  });
  return lms;
}

/** A connected platform, and a way to launch from it. */
export async function connectPlatform(product: Product) {
  const lms = await startPlatform(product);
  const { id: platformId } = await addPlatform(lms.settings);

  async function arrival(visit: Visit, changes = {}) {
    const state = newSecret();
    const idToken = await lms.idToken(visit, hashOf(state), changes);
    return { idToken, state, begunFor: platformId, site: SITE };
  }

  async function launch(visit: Visit, changes = {}) {
    const verified = await verifyLaunch(await arrival(visit, changes), new Date());
    const { account, path } = await enter(verified, new Date());
    const user = await db().user.findUniqueOrThrow({ where: { id: account.id } });
    return { user, path, launchId: verified.id };
  }

  return { lms, platformId, arrival, launch };
}

/** A course whose teacher has added an activity of two exercises, worth 4 and 6, and Ada has opened it. */
export async function createCampus(product: Product, { terms = {}, makesColumns = true } = {}) {
  const connected = await connectPlatform(product);
  const { lms, launch } = connected;
  lms.makesColumns = makesColumns;
  const [tess, ada] = [member("teacher", "Tess"), member("learner", "Ada")];
  const course = lms.addCourse("Programming 1", [tess, ada]);
  const { user: teacher, launchId } = await launch({ course, member: tess });
  const choice = { use: "new", name: course.title, timeZone: "UTC" } as const;
  const { classId } = await linkCourse(teacher, launchId, choice, new Date());
  const items = [4, 6].map((points) => ({ exerciseId: randomUUID(), points }));
  for (const { exerciseId } of items) await publish(exerciseId, teacher.id, EXERCISE);
  const { id: setId } = await createSet(teacher, { title: "Week 1", items });
  const assignment = await createAssignment(teacher, classId, { setId, ...terms });
  const { picked } = await pickAssignment(teacher, launchId, assignment.id, SITE, new Date());
  const activity = await lms.takePick(picked?.jwt ?? "");
  const open = (who: Member, changes = {}) => launch({ course, member: who, activity }, changes);
  const { user: learner } = await open(ada);
  const [first, second] = await db().assignmentItem.findMany({
    where: { assignmentId: assignment.id },
    orderBy: { position: "asc" },
  });
  if (!first || !second) throw new Error("The assignment has no items.");

  let ahead = 0;
  const clock = () => new Date(Date.now() + ahead);
  return {
    ...connected,
    course,
    activity,
    classId,
    assignment,
    first,
    second,
    tess,
    ada,
    teacher,
    learner,
    open,
    clock,
    async answer(...attempt: Parameters<typeof recordAttempt>) {
      await recordAttempt(...attempt);
      noteAnswer(assignment.id);
    },
    /** A round of the worker now, and another after `seconds`. */
    async work(seconds = 4) {
      await workOnPlatforms(clock);
      ahead += seconds * 1000;
      await workOnPlatforms(clock);
    },
  };
}
