import type { SessionClaim } from "../../accounts/cookies";
import { findEnrollment } from "../../classes/enrollment";
import { db } from "../../database/client";
import type { LtiActivity, LtiCourse, LtiMember, LtiRole } from "../../database/generated/client";
import { accountAtLaunch, letTeach } from "../courses/accounts";
import { noteActivity } from "../courses/activities";
import { applyRoles } from "../courses/members";
import { followSections } from "../courses/sections";
import { checkScoresSoon, retryScores } from "../scores/changes";
import { Refusal } from "./refusals";
import type { Launch } from "./verify";

/** A teacher who opens an activity gets a roster that is no older than this. */
const FRESH_ROSTER_MS = 5 * 60_000;

export function findCourse({ platform, message }: Launch): Promise<LtiCourse | null> {
  const key = { platformId: platform.id, contextId: message.course.id };
  return db().ltiCourse.findUnique({ where: { platformId_contextId: key } });
}

/** Moodle calls a non-editing teacher an instructor at a launch, and a learner in its roster. */
function roleAt({ platform, message }: Launch, member: LtiMember | null): LtiRole {
  const cannotEdit = platform.product === "moodle" && member?.listedAs === "LEARNER";
  return message.role === "TEACHER" && cannotEdit && !message.picking ? "ASSISTANT" : message.role;
}

/** Brings the course's addresses up to date, and asks for the roster if it may have changed. */
async function refreshCourse(course: LtiCourse, launch: Launch, roleIsNew: boolean, now: Date) {
  const { message } = launch;
  const { rosterUrl = course.rosterUrl, lineItemsUrl = course.lineItemsUrl } = message;
  const { title } = message.course;
  const isStale = roleIsNew || +now - Number(course.rosterSyncedAt) > FRESH_ROSTER_MS;
  const wantsRoster = rosterUrl !== course.rosterUrl || (message.role !== "LEARNER" && isStale);
  if (!wantsRoster && title === course.title && lineItemsUrl === course.lineItemsUrl) return;
  await db().ltiCourse.update({
    where: { id: course.id },
    data: { title, rosterUrl, lineItemsUrl, ...(wantsRoster && { rosterDueAt: now }) },
  });
}

async function checkLearner(classId: string, userId: string): Promise<void> {
  const enrollment = await findEnrollment(classId, userId);
  if (enrollment?.status === "ACTIVE") return;
  if (enrollment?.barred) throw new Refusal("removed");
  if (await db().class.count({ where: { id: classId, archivedAt: { not: null } } }))
    throw new Refusal("ended");
}

/** Gives the person their place in the course's class, and finds the activity that they opened. */
export async function enterCourse(
  launch: Launch,
  course: LtiCourse,
  userId: string,
  now: Date,
): Promise<LtiActivity | null> {
  const { person, sections } = launch.message;
  const where = { courseId_subject: { courseId: course.id, subject: person.subject } };
  const before = await db().ltiMember.findUnique({ where });
  const role = roleAt(launch, before);
  if (role === "LEARNER") await checkLearner(course.classId, userId);
  await applyRoles(course, [{ ...person, userId, before, role, present: true }], now);
  const member = await db().ltiMember.findUniqueOrThrow({ where });
  if (role === "LEARNER" && sections) await followSections(course, member, sections, now);
  await refreshCourse(course, launch, role !== before?.role, now);
  const activity = await noteActivity(course, launch.message, now);
  if (activity && role === "LEARNER") {
    // They are in the course and it is published, which may be what a refused score lacked.
    await retryScores({ memberId: member.id }, now);
    if (role !== before?.role) await checkScoresSoon(db(), { classId: course.classId });
  }
  return activity;
}

/** Whom to sign in after a launch, and where to take them. */
export async function enter(
  launch: Launch,
  now: Date,
): Promise<{ account: SessionClaim; path: string }> {
  const { id, platform, message } = launch;
  if (message.picking && message.role !== "TEACHER") throw new Refusal("not-a-teacher");
  const course = await findCourse(launch);
  if (!course && message.role !== "TEACHER") throw new Refusal("not-ready");
  const userId = await accountAtLaunch(platform, message.person);
  const activity = course && (await enterCourse(launch, course, userId, now));
  if (!course) await letTeach([userId]);
  if (!activity && message.role !== "TEACHER") throw new Refusal("not-ready");
  // Read last, since a new role raises the version.
  const account = await db().user.findUniqueOrThrow({
    where: { id: userId },
    select: { id: true, sessionVersion: true },
  });
  if (activity && message.role === "LEARNER")
    return { account, path: `/assignments/${activity.assignmentId}` };
  await db().ltiLaunch.update({ where: { id }, data: { userId, message } });
  return { account, path: `/lti/launches/${id}` };
}
