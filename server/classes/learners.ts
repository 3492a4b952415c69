import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import type { Enrollment } from "../database/generated/client";
import { recordAct } from "../history/record";
import { missing } from "../http/errors";
import type { RosterIdentifiers } from "../rosters/identifiers";
import { accountsInCareOf } from "../rosters/sign-in-links";
import { requireTaughtClass } from "./access";
import { endEnrollment, enroll, enrollmentChange, findEnrollment } from "./enrollment";

export interface ListedLearner {
  id: string;
  name: string;
  /** What they sign in with. */
  login: string;
  studentId: string | null;
  standing: "enrolled" | "not signed in" | "invited" | "declined" | "left" | "removed";
  /** They deleted their account, and their work stayed with the class. */
  deleted: boolean;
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
    const login =
      known.email ?? known.username ?? enrollment.formerEmail ?? enrollment.formerUsername ?? "";
    const signedIn = user.passwordHash !== null || user.identities.length > 0 || user.simulated;
    return {
      id: user.id,
      name: known.name ?? login,
      login,
      studentId: roster.studentId ?? null,
      standing: standingOf(enrollment, signedIn || user.deletedAt !== null),
      deleted: user.deletedAt !== null,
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
  if (enrollment.joinedAt) return endEnrollment(enrollment, viewer.id, now);
  await db().$transaction(async (tx) => {
    // This comes first, because the next step removes the roster's name for them.
    const act = { actorId: viewer.id, action: "enrollment.remove", classId, at: now } as const;
    await recordAct(tx, act, [enrollmentChange(userId, enrollment, null)]);
    await tx.enrollment.deleteMany({ where: { classId, userId, joinedAt: null } });
  });
}

/** Undoes a removal. Someone who left of their own accord is only invited back. */
export async function restoreLearner(
  viewer: Viewer,
  classId: string,
  userId: string,
  now = new Date(),
): Promise<void> {
  const before = await requireEnrollment(viewer, classId, userId);
  if (before.barred) return enroll(classId, userId, now, viewer.id);
  if (before.status !== "REMOVED") return;
  await db().$transaction(async (tx) => {
    await tx.enrollment.updateMany({
      where: { classId, userId, status: "REMOVED" },
      data: { status: "INVITED" },
    });
    const act = { actorId: viewer.id, action: "enrollment.invite", classId, at: now } as const;
    await recordAct(tx, act, [enrollmentChange(userId, before, { ...before, status: "INVITED" })]);
  });
}

/** For lists to choose from. Two learners of one name are told apart by their logins. */
export function namedApart(learners: readonly ListedLearner[]): { id: string; name: string }[] {
  const times = new Map<string, number>();
  for (const { name } of learners) times.set(name, (times.get(name) ?? 0) + 1);
  return learners.map(({ id, name, login, deleted }) => {
    const mark = deleted ? "deleted account" : times.get(name) === 1 ? "" : login;
    return { id, name: mark ? `${name} (${mark})` : name };
  });
}
