import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireRunningClass, requireTaughtAssignment } from "../classes/access";
import { requireClassView } from "../classes/view";
import { db } from "../database/client";
import type { Assignment } from "../database/generated/client";
import { changeGrades, type Effects } from "../history/change-grades";
import { actOn, changesOf, recordAct } from "../history/record";
import { conflict, invalid } from "../http/errors";
import { requireSet, type ProblemSet } from "../sets/sets";
import { worthOf } from "../standing/grade";
import { hasFewAnswers } from "./guessing";
import type { newAssignment, previewableChange } from "./inputs";
import { roundPoints } from "./scoring";
import { checkSectionTimes } from "./section-times";
import { changeTerms, defaultTerms } from "./terms";
import { type Phase, phaseAt, sectionWindow, type Window } from "./window";

const TERMS = [
  "title",
  "opensAt",
  "dueAt",
  "closesAt",
  "maxAttempts",
  "scoring",
  "latePenalty",
  "feedback",
  "gradebookPoints",
] as const;

export interface AssignmentSummary extends Assignment {
  /** The times of the section in view, or else the class's. */
  window: Window;
  /** Some section has other times. */
  timesVary: boolean;
  phase: Phase;
  exercises: number;
  points: number;
}

export async function listAssignments(
  viewer: Viewer,
  classId: string,
  now = new Date(),
  section?: string,
): Promise<AssignmentSummary[]> {
  const { sectionIds } = await requireClassView(viewer, classId, section);
  const assignments = await db().assignment.findMany({
    where: { classId },
    orderBy: [{ opensAt: "desc" }, { createdAt: "desc" }],
    include: {
      sectionDeadlines: true,
      items: { where: { dropped: false }, select: { points: true } },
    },
  });
  return assignments.map(({ items, sectionDeadlines, ...assignment }) => ({
    ...assignment,
    window: sectionWindow(assignment, sectionDeadlines, sectionIds),
    timesVary: sectionIds.length === 0 && sectionDeadlines.length > 0,
    phase: phaseAt(sectionWindow(assignment, sectionDeadlines, sectionIds), now),
    exercises: items.length,
    points: worthOf(
      assignment.gradebookPoints,
      roundPoints(items.reduce((sum, item) => sum + item.points, 0)),
    ),
  }));
}

/** The first set that is mostly new to the class. The caller authorises. */
export async function suggestedSetId(
  classId: string,
  sets: ProblemSet[],
): Promise<string | undefined> {
  const items = await db().assignmentItem.findMany({
    where: { assignment: { classId } },
    select: { exerciseId: true },
  });
  const assigned = new Set(items.map(({ exerciseId }) => exerciseId));
  const isNew = (set: ProblemSet) =>
    set.items.filter(({ exerciseId }) => !assigned.has(exerciseId)).length > set.items.length / 2;
  return sets.find(isNew)?.id;
}

/** Copies the set as it stands, so later edits of the set or its exercises change nothing here. */
export async function createAssignment(
  viewer: Viewer,
  classId: string,
  { setId, ...change }: z.infer<typeof newAssignment>,
  now = new Date(),
): Promise<Assignment> {
  const { timeZone } = await requireRunningClass(viewer, classId);
  const set = await requireSet(viewer, setId);
  if (set.items.length === 0) throw invalid("That problem set has no exercises yet.", "setId");
  const items = await Promise.all(
    set.items.map(async ({ exerciseId, versionId, points }, position) => ({
      exerciseId,
      versionId,
      points,
      position,
      oncePerProgram: await hasFewAnswers(versionId),
    })),
  );
  const terms = changeTerms(defaultTerms(set.title, now), change, timeZone, now);
  return db().$transaction(async (tx) => {
    const data = { classId, ...terms, items: { create: items } };
    const assignment = await tx.assignment.create({ data });
    const act = actOn(assignment, viewer, "assignment.create", now);
    await recordAct(tx, act, changesOf(TERMS.slice(1), null, assignment));
    return assignment;
  });
}

export async function changeAssignment(
  viewer: Viewer,
  assignmentId: string,
  { preview, ...change }: z.infer<typeof previewableChange>,
  now = new Date(),
): Promise<Assignment & Effects> {
  const { class: course, ...assignment } = await requireTaughtAssignment(viewer, assignmentId);
  const where = { id: assignmentId };
  let changed = assignment;
  const effects = await changeGrades(
    { ...actOn(assignment, viewer, "assignment.change", now), preview },
    async (tx) => {
      const current = await tx.assignment.findUniqueOrThrow({ where });
      const data = changeTerms(current, change, course.timeZone, now);
      changed = await tx.assignment.update({ where, data });
      await checkSectionTimes(tx, changed);
      return changesOf(TERMS, current, changed);
    },
  );
  return { ...changed, ...effects };
}

export async function deleteAssignment(
  viewer: Viewer,
  assignmentId: string,
  now = new Date(),
): Promise<void> {
  const assignment = await requireTaughtAssignment(viewer, assignmentId);
  await changeGrades(actOn(assignment, viewer, "assignment.delete", now), async (tx) => {
    const { count } = await tx.assignment.deleteMany({
      where: { id: assignmentId, items: { none: { attempts: { some: {} } } } },
    });
    if (count === 0)
      throw conflict("Learners have answered it. Close it, or drop its exercises, instead.");
    return changesOf(TERMS.slice(1), assignment, null);
  });
}
