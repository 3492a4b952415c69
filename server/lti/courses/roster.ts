import { decode } from "html-entities";
import { z } from "zod";
import { db } from "../../database/client";
import type { LtiCourse, LtiMember, LtiPlatform, LtiRole } from "../../database/generated/client";
import { optionalText, personClaims, personOf, platformsId, type Person } from "../launch/person";
import { isTestUser, roleAmong } from "../launch/roles";
import { MEDIA, SCOPE } from "../names";
import { PlatformError } from "../platforms/call";
import { readPages } from "../platforms/services";
import { checkScoresSoon } from "../scores/changes";
import { discoverActivities } from "../scores/line-item";
import { accountsFor } from "./accounts";
import { applyRoles, type Standing } from "./members";

const HOUR_MS = 3_600_000;

const listedMember = personClaims.extend({
  user_id: platformsId,
  roles: z.array(z.string()),
  status: optionalText,
  lis_person_sourcedid: optionalText,
  ext_user_username: optionalText,
});

const rosterPage = z.object({ members: z.array(listedMember) }).transform(({ members }) => members);

type Listed = Person & { listedAs: LtiRole };

async function fetchRoster(platform: LtiPlatform, url: string): Promise<Listed[]> {
  const call = { scope: SCOPE.roster, url, type: MEDIA.roster };
  const rows = (await readPages(platform, call, rosterPage, "a roster")).filter(
    ({ status = "Active", roles }) => status.toLowerCase() === "active" && !isTestUser(roles),
  );
  // Someone in two sections may have a row for each.
  const roles = new Map<string, string[]>();
  for (const row of rows) roles.set(row.user_id, [...(roles.get(row.user_id) ?? []), ...row.roles]);
  return [...new Map(rows.map((row) => [row.user_id, row])).values()].flatMap((row) => {
    const listedAs = roleAmong(roles.get(row.user_id) ?? []);
    const more = { username: row.ext_user_username, studentId: row.lis_person_sourcedid };
    const { subject, identifiers } = personOf(row.user_id, row, more);
    // Moodle's roster, unlike its launch, has names as HTML.
    const plain = Object.entries(identifiers).map(([field, text]) => [
      field,
      platform.product === "moodle" ? decode(text, { scope: "strict" }) : text,
    ]);
    return listedAs ? { subject, identifiers: Object.fromEntries(plain), listedAs } : [];
  });
}

function roleAfter(platform: LtiPlatform, before: LtiMember | null, listedAs: LtiRole) {
  if (before?.role && before.listedAs === listedAs) return before.role;
  // See `roleAt`: here the launch came first.
  const launchedAsStaff = before?.listedAs === null && before.role === "TEACHER";
  const cannotEdit = platform.product === "moodle" && launchedAsStaff && listedAs === "LEARNER";
  return cannotEdit ? "ASSISTANT" : listedAs;
}

/** An administrator of the platform may teach without being listed. */
function hasLeft({ role, listedAs }: LtiMember): boolean {
  return role === "LEARNER" || (role !== null && listedAs !== null);
}

async function followRoster(platform: LtiPlatform, course: LtiCourse, url: string, now: Date) {
  // Read first, so that someone who launches meanwhile is not taken to have left.
  const known = await db().ltiMember.findMany({ where: { courseId: course.id } });
  const listed = await fetchRoster(platform, url);
  const hadLearners = known.some(({ listedAs }) => listedAs === "LEARNER");
  if (hadLearners && !listed.some(({ listedAs }) => listedAs === "LEARNER")) {
    const message = "The course lists no learners, as when it has ended. Nobody was removed.";
    throw new PlatformError(message, "refusal");
  }
  const accounts = await accountsFor(platform, listed);
  const members = new Map(known.map((member) => [member.subject, member]));
  const staying = listed.flatMap((person): Standing[] => {
    const [userId, before = null] = [accounts.get(person.subject), members.get(person.subject)];
    members.delete(person.subject);
    if (!userId) return [];
    return [{ ...person, userId, before, role: roleAfter(platform, before, person.listedAs) }];
  });
  const leaving = [...members.values()].filter(hasLeft).map((before): Standing => {
    const { subject, userId } = before;
    return { subject, identifiers: {}, userId, before, role: null, listedAs: null };
  });
  await applyRoles(course, [...staying, ...leaving], now);
  await checkScoresSoon(db(), { classId: course.classId });
}

/** Makes the class's people those of the course. If any of the roster is missing, nothing changes. */
export async function syncRoster(
  platform: LtiPlatform,
  course: LtiCourse,
  now: Date,
): Promise<void> {
  const where = { id: course.id };
  const inHours = (hours: number) => new Date(+now + hours * HOUR_MS);
  // Set first, so that a failure of any kind is not repeated at once.
  await db().ltiCourse.updateMany({ where, data: { rosterDueAt: inHours(0.25) } });
  await discoverActivities(platform, course, now).catch((error: unknown) => {
    // Opening an activity makes it known too, so the roster need not fail with this.
    if (!(error instanceof PlatformError)) throw error;
  });
  try {
    if (course.rosterUrl) await followRoster(platform, course, course.rosterUrl, now);
    const data = { rosterSyncedAt: now, rosterProblem: null };
    await db().ltiCourse.updateMany({ where, data });
  } catch (error) {
    if (!(error instanceof PlatformError)) throw error;
    await db().ltiCourse.updateMany({ where, data: { rosterProblem: error.message } });
    if (error.kind === "outage") return;
  }
  // Unless someone has asked for another sync meanwhile.
  await db().ltiCourse.updateMany({
    where: { ...where, rosterDueAt: inHours(0.25) },
    data: { rosterDueAt: inHours(12) },
  });
}
