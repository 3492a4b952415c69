import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtAssignment } from "../classes/access";
import { requireSection } from "../classes/sections";
import type { Prisma } from "../database/generated/client";
import { changeGrades, type Effects } from "../history/change-grades";
import { actOn, changesOf } from "../history/record";
import { invalid } from "../http/errors";
import { editedTime, type TimeField } from "./class-time";
import type { sectionTimes } from "./inputs";
import { sectionWindow, type Window } from "./window";

const TIMES = ["opensAt", "dueAt", "closesAt"] as const;

/** Call it after any change of times, since a section takes from the class what it does not set. */
export async function checkSectionTimes(
  tx: Prisma.TransactionClient,
  assignment: Window & { id: string },
): Promise<void> {
  const rows = await tx.sectionDeadline.findMany({
    where: { assignmentId: assignment.id },
    include: { section: true },
  });
  for (const own of rows) {
    const { opensAt, dueAt, closesAt } = sectionWindow(assignment, [own], [own.sectionId]);
    const refuse = (problem: string, field: string) =>
      invalid(`For ${own.section.name}, it would ${problem}.`, field);
    if (closesAt && closesAt <= opensAt) throw refuse("close before it opens", "closesAt");
    if (dueAt && dueAt <= opensAt) throw refuse("be due before it opens", "dueAt");
    if (dueAt && closesAt && closesAt < dueAt) throw refuse("close before it is due", "closesAt");
  }
}

/** Replaces a section's own times. With none, it has the class's again. */
export async function setSectionTimes(
  viewer: Viewer,
  assignmentId: string,
  sectionId: string,
  { preview, ...typed }: z.infer<typeof sectionTimes>,
  now = new Date(),
): Promise<Effects> {
  const assignment = await requireTaughtAssignment(viewer, assignmentId);
  const { name } = await requireSection(assignment.classId, sectionId);
  const zone = assignment.class.timeZone;
  const where = { assignmentId, sectionId };
  const act = { ...actOn(assignment, viewer, "section.times", now), preview };
  return changeGrades(act, async (tx) => {
    const before = await tx.sectionDeadline.findFirst({ where });
    const time = (field: TimeField) =>
      editedTime(typed[field], before?.[field] ?? null, zone, field);
    const after = { opensAt: time("opensAt"), dueAt: time("dueAt"), closesAt: time("closesAt") };
    await tx.sectionDeadline.deleteMany({ where });
    if (TIMES.some((field) => after[field]))
      await tx.sectionDeadline.create({ data: { ...where, ...after } });
    const current = await tx.assignment.findUniqueOrThrow({ where: { id: assignmentId } });
    await checkSectionTimes(tx, current);
    const windowWith = (own: typeof after | null) =>
      sectionWindow(current, own ? [{ ...own, sectionId }] : [], [sectionId]);
    return changesOf(TIMES, windowWith(before), windowWith(after), { about: name });
  });
}
