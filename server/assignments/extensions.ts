import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtAssignment, type TaughtAssignment } from "../classes/access";
import { requireEnrolled } from "../classes/enrollment";
import type { chosenLearners } from "../classes/inputs";
import { db } from "../database/client";
import { changeGrades, type Effects } from "../history/change-grades";
import { actOn, changesOf } from "../history/record";
import { invalid } from "../http/errors";
import { adjusted } from "../standing/adjustments";
import { termsFor } from "../standing/terms";
import { fromClassTime } from "./class-time";
import type { newExtension } from "./inputs";
import { sectionWindow, type SectionTimes, type Window, type WindowExtension } from "./window";

/** With no limit on attempts, only `extraAttempts` shows what an extension gave. */
export type ExtendedWindow = Window & Pick<WindowExtension, "extraAttempts">;

export interface GrantedExtension {
  userId: string;
  name: string;
  window: ExtendedWindow;
}

export interface ExtensionOutcome extends Effects {
  /** Those whose deadlines or attempts change. */
  learners: { userId: string; name: string; before: ExtendedWindow; after: ExtendedWindow }[];
}

const NO_EXTENSION: WindowExtension = { dueAt: null, closesAt: null, extraAttempts: 0 };

export async function listExtensions(
  viewer: Viewer,
  assignmentId: string,
): Promise<GrantedExtension[]> {
  const { termsOf } = await adjusted(await requireTaughtAssignment(viewer, assignmentId));
  const extensions = await db().extension.findMany({
    where: { assignmentId },
    include: { user: { select: { name: true } } },
    orderBy: { user: { name: "asc" } },
  });
  return extensions.map((extension) => ({
    userId: extension.userId,
    name: extension.user.name,
    window: termsOf(extension.userId),
  }));
}

/** The first deadlines that any section has. Null where nobody has one to extend. */
export function earliestDeadlines(
  assignment: Window & { sectionTimes: SectionTimes[] },
): Pick<Window, "dueAt" | "closesAt"> {
  const windows = [
    assignment,
    ...assignment.sectionTimes.map((own) => sectionWindow(assignment, [own], [own.sectionId])),
  ];
  const first = (field: "dueAt" | "closesAt") =>
    windows.flatMap((window) => window[field] ?? []).sort((a, b) => +a - +b)[0] ?? null;
  return { dueAt: first("dueAt"), closesAt: first("closesAt") };
}

/** Whether anyone can run out of attempts. Some exercises have a limit of their own. */
export async function limitsAttempts(
  assignment: Pick<TaughtAssignment, "id" | "maxAttempts">,
): Promise<boolean> {
  const where = { assignmentId: assignment.id, oncePerProgram: true };
  return assignment.maxAttempts !== null || (await db().assignmentItem.count({ where })) > 0;
}

/** Only what is given. It refuses whatever would have no effect, which the teacher would otherwise believe granted. */
async function readExtension(
  assignment: TaughtAssignment & { sectionTimes: SectionTimes[] },
  input: z.infer<typeof newExtension>,
): Promise<Partial<WindowExtension>> {
  function later(field: "dueAt" | "closesAt", word: string): Date | null {
    const [typed, usual] = [input[field], earliestDeadlines(assignment)[field]];
    if (!typed) return null;
    if (!usual) throw invalid(`The assignment has no ${word} time to extend.`, field);
    const at = fromClassTime(typed, assignment.class.timeZone, field);
    if (at <= usual)
      throw invalid(`An extension must be later than the class's ${word} time.`, field);
    return at;
  }
  const [dueAt, closesAt] = [later("dueAt", "due"), later("closesAt", "closing")];
  const extraAttempts = input.extraAttempts ?? null;
  if (dueAt && closesAt && closesAt < dueAt)
    throw invalid("It cannot close before it is due.", "closesAt");
  if (extraAttempts && !(await limitsAttempts(assignment))) {
    throw invalid("The assignment already allows any number of attempts.", "extraAttempts");
  }
  return {
    ...(dueAt && { dueAt }),
    ...(closesAt && { closesAt }),
    ...(extraAttempts !== null && { extraAttempts }),
  };
}

function givesAnything({ dueAt, closesAt, extraAttempts }: Partial<WindowExtension>): boolean {
  return Boolean(dueAt || closesAt || extraAttempts);
}

/** Gives each learner what `next` makes of the extension that they have. */
async function setExtensions(
  viewer: Viewer,
  assignment: TaughtAssignment,
  { userIds, preview }: z.infer<typeof chosenLearners>,
  action: "extension.grant" | "extension.withdraw",
  next: (current: WindowExtension) => WindowExtension,
  now: Date,
): Promise<ExtensionOutcome> {
  const { id: assignmentId, classId } = assignment;
  const attempts = assignment.maxAttempts === null ? "extraAttempts" : "maxAttempts";
  const fields = ["dueAt", "closesAt", attempts] as const;
  const learners: ExtensionOutcome["learners"] = [];
  const act = { ...actOn(assignment, viewer, action, now), userIds, preview };
  const effects = await changeGrades(act, async (tx) => {
    const people = await tx.user.findMany({
      where: { id: { in: userIds }, enrollments: { some: { classId } } },
      select: { id: true, name: true },
      orderBy: { name: "asc" },
    });
    const { adjustmentsOf } = await adjusted(assignment, userIds, tx);
    const rows = people.map(({ id: userId, name }) => {
      const current = adjustmentsOf(userId);
      const { dueAt, closesAt, extraAttempts } = next(current.extension ?? NO_EXTENSION);
      const extension = { dueAt, closesAt, extraAttempts };
      const before = termsFor(assignment, current);
      const after = termsFor(assignment, { ...current, extension });
      if (fields.some((field) => before[field]?.valueOf() !== after[field]?.valueOf()))
        learners.push({ userId, name, before, after });
      return { assignmentId, userId, ...extension };
    });
    await tx.extension.deleteMany({ where: { assignmentId, userId: { in: userIds } } });
    await tx.extension.createMany({ data: rows.filter(givesAnything) });
    return learners.flatMap(({ userId, before, after }) =>
      changesOf(fields, before, after, { userId }),
    );
  });
  return { ...effects, learners };
}

const NOTHING_GIVEN = "Give a later time or extra attempts.";

/** Replaces any extension that these learners have. */
export async function grantExtensions(
  viewer: Viewer,
  assignmentId: string,
  input: z.infer<typeof newExtension>,
  now = new Date(),
): Promise<ExtensionOutcome> {
  const assignment = await requireTaughtAssignment(viewer, assignmentId);
  const given = await readExtension(await adjusted(assignment, []), input);
  if (!givesAnything(given)) throw invalid(NOTHING_GIVEN, "dueAt");
  await requireEnrolled(assignment.classId, input.userIds);
  const replace = () => ({ ...NO_EXTENSION, ...given });
  return setExtensions(viewer, assignment, input, "extension.grant", replace, now);
}

/** Changes only what it is given. What is left out, null or empty stays as each learner has it. */
export async function amendExtensions(
  viewer: Viewer,
  assignmentId: string,
  input: z.infer<typeof newExtension>,
  now = new Date(),
): Promise<ExtensionOutcome> {
  const assignment = await requireTaughtAssignment(viewer, assignmentId);
  const given = await readExtension(await adjusted(assignment, []), input);
  if (Object.keys(given).length === 0) throw invalid(NOTHING_GIVEN, "dueAt");
  await requireEnrolled(assignment.classId, input.userIds);
  const amend = (current: WindowExtension) => ({ ...current, ...given });
  return setExtensions(viewer, assignment, input, "extension.grant", amend, now);
}

export async function withdrawExtensions(
  viewer: Viewer,
  assignmentId: string,
  input: z.infer<typeof chosenLearners>,
  now = new Date(),
): Promise<ExtensionOutcome> {
  const assignment = await requireTaughtAssignment(viewer, assignmentId);
  return setExtensions(viewer, assignment, input, "extension.withdraw", () => NO_EXTENSION, now);
}
