import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtAssignment, type TaughtAssignment } from "../classes/access";
import { db } from "../database/client";
import { invalid } from "../http/errors";
import { fromClassTime } from "./class-time";
import type { newExtension } from "./inputs";
import { learnerWindow, type Window, type WindowExtension } from "./window";

export interface GrantedExtension {
  userId: string;
  name: string;
  window: Window;
}

export async function listExtensions(
  viewer: Viewer,
  assignmentId: string,
): Promise<GrantedExtension[]> {
  const assignment = await requireTaughtAssignment(viewer, assignmentId);
  const extensions = await db().extension.findMany({
    where: { assignmentId },
    include: { user: { select: { name: true } } },
    orderBy: { user: { name: "asc" } },
  });
  return extensions.map((extension) => ({
    userId: extension.userId,
    name: extension.user.name,
    window: learnerWindow(assignment, extension),
  }));
}

/** Refuses whatever would have no effect, which the teacher would otherwise believe granted. */
function readExtension(
  assignment: TaughtAssignment,
  input: z.infer<typeof newExtension>,
): WindowExtension {
  function later(field: "dueAt" | "closesAt", word: string): Date | null {
    const [typed, usual] = [input[field], assignment[field]];
    if (!typed) return null;
    if (!usual) throw invalid(`The assignment has no ${word} time to extend.`, field);
    const at = fromClassTime(typed, assignment.class.timeZone, field);
    if (at <= usual)
      throw invalid(`An extension must be later than the class's ${word} time.`, field);
    return at;
  }
  const [dueAt, closesAt] = [later("dueAt", "due"), later("closesAt", "closing")];
  const extraAttempts = input.extraAttempts ?? 0;
  if (dueAt && closesAt && closesAt < dueAt)
    throw invalid("It cannot close before it is due.", "closesAt");
  if (extraAttempts > 0 && assignment.maxAttempts === null) {
    throw invalid("The assignment already allows any number of attempts.", "extraAttempts");
  }
  if (!dueAt && !closesAt && extraAttempts === 0)
    throw invalid("Give a later time or extra attempts.", "dueAt");
  return { dueAt, closesAt, extraAttempts };
}

/** Replaces any extension that these learners have. */
export async function grantExtensions(
  viewer: Viewer,
  assignmentId: string,
  input: z.infer<typeof newExtension>,
): Promise<void> {
  const assignment = await requireTaughtAssignment(viewer, assignmentId);
  const extension = readExtension(assignment, input);
  const userIds = [...new Set(input.userIds)];
  const enrolled = await db().enrollment.count({
    where: { classId: assignment.classId, status: "ACTIVE", userId: { in: userIds } },
  });
  if (enrolled < userIds.length) throw invalid("One of those learners is not in this class.");
  await db().$transaction([
    db().extension.deleteMany({ where: { assignmentId, userId: { in: userIds } } }),
    db().extension.createMany({
      data: userIds.map((userId) => ({ assignmentId, userId, ...extension })),
      skipDuplicates: true,
    }),
  ]);
}

export async function withdrawExtension(
  viewer: Viewer,
  assignmentId: string,
  userId: string,
): Promise<void> {
  await requireTaughtAssignment(viewer, assignmentId);
  await db().extension.deleteMany({ where: { assignmentId, userId } });
}
