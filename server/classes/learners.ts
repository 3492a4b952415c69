import type { Viewer } from "../accounts/viewer";
import type { Accommodation } from "../assignments/accommodation";
import { db } from "../database/client";
import type { Enrollment } from "../database/generated/client";
import { recordAct } from "../history/record";
import { conflict, missing } from "../http/errors";
import type { RosterIdentifiers } from "../rosters/identifiers";
import { accountsInCareOf } from "../rosters/sign-in-links";
import { requireTaughtClass, staffOf } from "./access";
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
  sectionIds: string[];
  accommodation: Accommodation;
  /** Every name, login and id that the account or the roster gives them, to find them in a pasted list. */
  knownAs: { names: string[]; ids: string[] };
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
      where: { classId, user: { assists: { none: { classId } }, teaches: { none: { classId } } } },
      include: { user: { include: { identities: { select: { issuer: true } } } } },
    }),
    accountsInCareOf(viewer, classId),
  ]);
  const resettable = new Set(inCare.map((account) => account.id));
  const learners = enrollments.map(({ user, ...enrollment }) => {
    const roster = enrollment.identifiers as RosterIdentifiers;
    const known = enrollment.joinedAt ? user : roster;
    const login =
      known.email ??
      known.username ??
      enrollment.formerEmail ??
      enrollment.formerUsername ??
      roster.email ??
      "";
    const signedIn = user.passwordHash !== null || user.identities.length > 0 || user.simulated;
    const { sectionIds, extraDays, extraTimePercent, extraAttempts } = enrollment;
    const given = (...texts: (string | null | undefined)[]) => [
      ...new Set(texts.flatMap((text) => text || [])),
    ];
    return {
      id: user.id,
      name: known.name ?? login,
      login,
      studentId: roster.studentId ?? null,
      standing: standingOf(enrollment, signedIn || user.deletedAt !== null),
      deleted: user.deletedAt !== null,
      canResetPassword: resettable.has(user.id),
      sectionIds,
      accommodation: { extraDays, extraTimePercent, extraAttempts },
      knownAs: {
        names: given(known.name, roster.name),
        ids: given(
          login,
          known.username,
          roster.email,
          roster.username,
          roster.studentId,
          roster.lmsId,
        ),
      },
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
  if ((await staffOf(db(), classId)).has(userId))
    throw conflict("They are a teacher or an assistant in this class. Remove them there first.");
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
export function namedApart(learners: readonly ListedLearner[]): ListedLearner[] {
  const times = new Map<string, number>();
  for (const { name } of learners) times.set(name, (times.get(name) ?? 0) + 1);
  return learners.map((learner) => {
    const { name, login, deleted } = learner;
    const mark = deleted ? "deleted account" : times.get(name) === 1 ? "" : login;
    return { ...learner, name: mark ? `${name} (${mark})` : name };
  });
}

/** Those who can be given an extension, an excusal or an accommodation. */
export function isPresent({ standing }: ListedLearner): boolean {
  return standing === "enrolled" || standing === "not signed in";
}

/** Those whose work stayed with the class when they deleted their account. The caller authorises. */
export async function deletedLearnerIds(classId: string): Promise<Set<string>> {
  const places = await db().enrollment.findMany({
    where: { classId, user: { deletedAt: { not: null } } },
    select: { userId: true },
  });
  return new Set(places.map(({ userId }) => userId));
}
