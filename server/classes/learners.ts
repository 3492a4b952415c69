import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import type { Enrollment } from "../database/generated/client";
import { missing } from "../http/errors";
import type { RosterIdentifiers } from "../rosters/identifiers";
import { accountsInCareOf } from "../rosters/sign-in-links";
import { requireTaughtClass } from "./access";
import { endEnrollment, enroll, findEnrollment } from "./enrollment";

export interface ListedLearner {
  id: string;
  name: string;
  /** What they sign in with. */
  login: string;
  studentId: string | null;
  standing: "enrolled" | "not signed in" | "invited" | "declined" | "left" | "removed";
  canResetPassword: boolean;
}

function standingOf(
  { status, barred, joinedAt }: Enrollment,
  signedIn: boolean,
): ListedLearner["standing"] {
  if (status === "ACTIVE") return signedIn ? "enrolled" : "not signed in";
  if (status === "INVITED") return "invited";
  return barred ? "removed" : joinedAt ? "left" : "declined";
}

/** Of someone who has never joined it shows what the roster said, and nothing of their account. */
export async function listLearners(viewer: Viewer, classId: string): Promise<ListedLearner[]> {
  await requireTaughtClass(viewer, classId);
  const [enrollments, inCare] = await Promise.all([
    db().enrollment.findMany({
      where: { classId },
      include: { user: { include: { identities: { select: { issuer: true } } } } },
    }),
    accountsInCareOf(viewer, classId),
  ]);
  const resettable = new Set(inCare.map((account) => account.id));
  const learners = enrollments.map(({ user, ...enrollment }) => {
    const roster = enrollment.identifiers as RosterIdentifiers;
    const known = enrollment.joinedAt ? user : roster;
    const login = known.email ?? known.username ?? "";
    const signedIn = user.passwordHash !== null || user.identities.length > 0 || user.simulated;
    return {
      id: user.id,
      name: known.name ?? login,
      login,
      studentId: roster.studentId ?? null,
      standing: standingOf(enrollment, signedIn),
      canResetPassword: resettable.has(user.id),
    };
  });
  return learners.sort((a, b) => a.name.localeCompare(b.name));
}

async function requireEnrollment(
  viewer: Viewer,
  classId: string,
  userId: string,
): Promise<Enrollment> {
  await requireTaughtClass(viewer, classId);
  const enrollment = await findEnrollment(classId, userId);
  if (!enrollment) throw missing("learner in this class");
  return enrollment;
}

/** Also withdraws an invitation. */
export async function removeLearner(
  viewer: Viewer,
  classId: string,
  userId: string,
  now = new Date(),
): Promise<void> {
  const enrollment = await requireEnrollment(viewer, classId, userId);
  if (enrollment.joinedAt) await endEnrollment(enrollment, "teacher", now);
  else await db().enrollment.deleteMany({ where: { classId, userId, joinedAt: null } });
}

/** Undoes a removal. Someone who left of their own accord is only invited back. */
export async function restoreLearner(
  viewer: Viewer,
  classId: string,
  userId: string,
  now = new Date(),
): Promise<void> {
  const { barred } = await requireEnrollment(viewer, classId, userId);
  if (barred) return enroll(classId, userId, now);
  await db().enrollment.updateMany({
    where: { classId, userId, status: "REMOVED" },
    data: { status: "INVITED" },
  });
}
