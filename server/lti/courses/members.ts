import { isDeepStrictEqual } from "node:util";
import { lockClass, staffOf } from "../../classes/access";
import { enrollmentChange, joiningAt } from "../../classes/enrollment";
import { db } from "../../database/client";
import type {
  Enrollment,
  LtiCourse,
  LtiMember,
  LtiRole,
  Prisma,
} from "../../database/generated/client";
import { recordAct, type Change } from "../../history/record";
import { describeIdentifiers, type RosterIdentifiers } from "../../rosters/identifiers";
import type { Person } from "../launch/person";
import { letTeach } from "./accounts";

type Client = Prisma.TransactionClient;

/** What the platform now says of one person. */
export interface Standing extends Person {
  userId: string;
  before: LtiMember | null;
  /** Null if they have left the course. */
  role: LtiRole | null;
  /** From a roster. */
  listedAs?: LtiRole | null;
  /** They have just launched, and so take their place even if their role is no news. */
  present?: boolean;
}

async function placeStaff(tx: Client, classId: string, standing: Standing): Promise<Change[]> {
  const { userId, before, role } = standing;
  const member = { classId, userId };
  const held = async () => {
    if (await tx.classTeacher.count({ where: member })) return "TEACHER";
    return (await tx.classAssistant.count({ where: member })) ? "ASSISTANT" : null;
  };
  const was = await held();
  // Only what the platform gave does it take away, and a class keeps its last teacher.
  if (before?.role === "TEACHER" && role !== "TEACHER") {
    await lockClass(tx, classId);
    if (await tx.classTeacher.count({ where: { classId, userId: { not: userId } } }))
      await tx.classTeacher.deleteMany({ where: member });
  }
  if (role === "TEACHER" || (before?.role === "ASSISTANT" && role !== "ASSISTANT"))
    await tx.classAssistant.deleteMany({ where: member });
  if (role === "TEACHER") await tx.classTeacher.createMany({ data: member, skipDuplicates: true });
  if (role === "ASSISTANT" && (await held()) === null)
    await tx.classAssistant.createMany({ data: member, skipDuplicates: true });
  return [{ userId, field: "role", before: was, after: await held() }];
}

const takesPlace = ({ present, role, before }: Standing) => present || role !== before?.role;

function identifiersAfter({ identifiers }: Standing, enrollment: Enrollment): RosterIdentifiers {
  return { ...(enrollment.identifiers as RosterIdentifiers), ...identifiers };
}

async function updateEnrollment(
  tx: Client,
  enrollment: Enrollment,
  standing: Standing,
  isStaff: boolean,
  now: Date,
): Promise<Change[]> {
  const { classId, userId, status, barred } = enrollment;
  const learns = standing.role === "LEARNER" && !isStaff;
  const identifiers = identifiersAfter(standing, enrollment);
  const moves =
    takesPlace(standing) && (learns ? status !== "ACTIVE" && !barred : status === "ACTIVE");
  const place = learns
    ? await joiningAt(enrollment, now, tx)
    : ({ status: "REMOVED", leftAt: now } as const);
  const after = await tx.enrollment.update({
    where: { classId_userId: { classId, userId } },
    data: { identifiers: { ...identifiers }, ...(moves && place) },
  });
  const earlier = enrollment.identifiers as RosterIdentifiers;
  // A name that the learner chose here stays.
  if (identifiers.name && identifiers.name !== earlier.name) {
    const where = { id: userId, name: earlier.name, passwordHash: null };
    await tx.user.updateMany({ where, data: { name: identifiers.name } });
  }
  const [was, is] = [earlier, identifiers].map(describeIdentifiers);
  return [
    enrollmentChange(userId, enrollment, after),
    { userId, field: "identifiers", before: was, after: is },
  ];
}

async function writeMembers(tx: Client, courseId: string, standings: Standing[]): Promise<void> {
  const rows = standings.map(({ subject, userId, role, listedAs, before }) => ({
    before,
    data: { courseId, subject, userId, role, listedAs },
  }));
  await tx.ltiMember.createMany({
    data: rows.flatMap(({ before, data }) => (before ? [] : data)),
    skipDuplicates: true,
  });
  for (const { before, data } of rows)
    if (before) await tx.ltiMember.updateMany({ where: { id: before.id }, data });
}

function isNews(standing: Standing, enrollment: Enrollment | undefined): boolean {
  const { before, role, listedAs = before?.listedAs, userId, present } = standing;
  if (before?.role !== role || before.listedAs !== listedAs || before.userId !== userId)
    return true;
  if (present && (role !== "LEARNER" || enrollment?.status !== "ACTIVE")) return true;
  if (!enrollment) return false;
  return !isDeepStrictEqual(identifiersAfter(standing, enrollment), enrollment.identifiers);
}

/**
 * Makes a class follow its course, for a launch and a roster alike. It acts on what has changed
 * on the platform, so a teacher's own changes here are not undone at each sync.
 */
export async function applyRoles(course: LtiCourse, all: Standing[], now: Date): Promise<void> {
  const { classId } = course;
  const found = await db().enrollment.findMany({
    where: { classId, userId: { in: all.map(({ userId }) => userId) } },
  });
  const enrollments = new Map(found.map((enrollment) => [enrollment.userId, enrollment]));
  const news = all.filter((standing) => isNews(standing, enrollments.get(standing.userId)));
  if (news.length === 0) return;
  const placed = news.filter(takesPlace);
  await letTeach(placed.flatMap(({ role, userId }) => (role === "TEACHER" ? userId : [])));

  await db().$transaction(async (tx) => {
    // Launches do not wait for each other. A roster, which touches many rows, goes alone.
    if (news.length > 1) await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${course.id}))`;
    else await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtext(${course.id}))`;
    const changes: Change[] = [];
    const isStaff = (role?: LtiRole | null) => role === "TEACHER" || role === "ASSISTANT";
    // New teachers first, so that the one whom they replace is not the last.
    for (const standing of [
      ...placed.filter(({ role }) => role === "TEACHER"),
      ...placed.filter(
        ({ role, before }) => role !== "TEACHER" && [role, before?.role].some(isStaff),
      ),
    ])
      changes.push(...(await placeStaff(tx, classId, standing)));

    const staff = await staffOf(tx, classId);
    const joined = await tx.enrollment.createManyAndReturn({
      data: placed
        .filter(({ role, userId }) => role === "LEARNER" && !staff.has(userId))
        .filter(({ userId }) => !enrollments.has(userId))
        .map(({ userId, identifiers }) => ({
          classId,
          userId,
          identifiers: { ...identifiers },
          status: "ACTIVE" as const,
          joinedAt: now,
        })),
      skipDuplicates: true,
    });
    changes.push(...joined.map((place) => enrollmentChange(place.userId, null, place)));
    for (const standing of news) {
      const enrollment = enrollments.get(standing.userId);
      if (!enrollment) continue;
      changes.push(
        ...(await updateEnrollment(tx, enrollment, standing, staff.has(standing.userId), now)),
      );
    }
    await writeMembers(tx, course.id, news);
    await recordAct(tx, { actorId: null, action: "platform.sync", classId, at: now }, changes);
  });
}
