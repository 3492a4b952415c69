import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import {
  requireRunningClass,
  requireTaughtAssignment,
  requireTaughtClass,
} from "../classes/access";
import { db } from "../database/client";
import type { Assignment } from "../database/generated/client";
import { conflict, invalid } from "../http/errors";
import { requireSet, type ProblemSet } from "../sets/sets";
import { hasFewAnswers } from "./guessing";
import type { assignmentChange, newAssignment } from "./inputs";
import { roundPoints } from "./scoring";
import { changeTerms, defaultTerms } from "./terms";
import { type Phase, phaseAt } from "./window";

export interface AssignmentSummary extends Assignment {
  phase: Phase;
  exercises: number;
  points: number;
}

export async function listAssignments(
  viewer: Viewer,
  classId: string,
  now = new Date(),
): Promise<AssignmentSummary[]> {
  await requireTaughtClass(viewer, classId);
  const assignments = await db().assignment.findMany({
    where: { classId },
    orderBy: [{ opensAt: "desc" }, { createdAt: "desc" }],
    include: { items: { where: { dropped: false }, select: { points: true } } },
  });
  return assignments.map(({ items, ...assignment }) => ({
    ...assignment,
    phase: phaseAt(assignment, now),
    exercises: items.length,
    points: roundPoints(items.reduce((sum, item) => sum + item.points, 0)),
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
      ...{ exerciseId, versionId, points, position },
      oncePerProgram: await hasFewAnswers(versionId),
    })),
  );
  const terms = changeTerms(defaultTerms(set.title, now), change, timeZone, now);
  return db().assignment.create({ data: { classId, ...terms, items: { create: items } } });
}

export async function changeAssignment(
  viewer: Viewer,
  assignmentId: string,
  change: z.infer<typeof assignmentChange>,
  now = new Date(),
): Promise<Assignment> {
  const current = await requireTaughtAssignment(viewer, assignmentId);
  const data = changeTerms(current, change, current.class.timeZone, now);
  return db().assignment.update({ where: { id: assignmentId }, data });
}

export async function deleteAssignment(viewer: Viewer, assignmentId: string): Promise<void> {
  await requireTaughtAssignment(viewer, assignmentId);
  const { count } = await db().assignment.deleteMany({
    where: { id: assignmentId, items: { none: { attempts: { some: {} } } } },
  });
  if (count === 0)
    throw conflict("Learners have answered it. Close it, or drop its exercises, instead.");
}
