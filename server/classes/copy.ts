import { DateTime } from "luxon";
import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { hasFewAnswers } from "../assignments/guessing";
import { db } from "../database/client";
import type { Class } from "../database/generated/client";
import { requireTaughtClass } from "./access";
import type { classCopy } from "./inputs";
import { newJoinCode } from "./join-code";

/** Moves times by whole days on the class's calendar, so that 23:59 stays 23:59 in another season. */
function shifter(zone: string, first: Date, startsOn: string): (at: Date) => Date {
  const local = (at: Date) => DateTime.fromJSDate(at, { zone });
  const days = Math.round(
    DateTime.fromISO(startsOn, { zone }).diff(local(first).startOf("day"), "days").days,
  );
  return (at) => local(at).plus({ days }).toJSDate();
}

/** The same teachers and assignments, on the exercises' newest versions, with no learners. */
export async function copyClass(
  viewer: Viewer,
  classId: string,
  input: z.infer<typeof classCopy>,
): Promise<Class> {
  const source = await requireTaughtClass(viewer, classId);
  const teachers = await db().classTeacher.findMany({ where: { classId } });
  const teacherIds = teachers.map(({ userId }) => userId);
  return duplicateClass(source, input, teacherIds);
}

/** The caller authorises. */
export async function duplicateClass(
  { id: classId, timeZone }: Class,
  { name, startsOn }: z.infer<typeof classCopy>,
  teacherIds: string[],
): Promise<Class> {
  const assignments = await db().assignment.findMany({
    // Points for a live round were earned in that lecture, and nobody could earn them in a copy.
    where: { classId, liveRound: null },
    orderBy: { opensAt: "asc" },
    include: { items: { where: { dropped: false }, include: { exercise: true } } },
  });
  const shift = shifter(timeZone, assignments[0]?.opensAt ?? new Date(), startsOn);
  const copies = assignments.map(
    async ({ title, maxAttempts, scoring, latePenalty, feedback, gradebookPoints, ...old }) => ({
      title,
      maxAttempts,
      scoring,
      latePenalty,
      feedback,
      gradebookPoints,
      originId: old.originId ?? old.id,
      opensAt: shift(old.opensAt),
      dueAt: old.dueAt && shift(old.dueAt),
      closesAt: old.closesAt && shift(old.closesAt),
      items: {
        create: await Promise.all(
          old.items.map(async ({ exerciseId, exercise, position, points }) => ({
            exerciseId,
            position,
            points,
            versionId: exercise.currentVersionId,
            oncePerProgram: await hasFewAnswers(exercise.currentVersionId),
          })),
        ),
      },
    }),
  );
  return db().class.create({
    data: {
      name,
      timeZone,
      joinCode: newJoinCode(),
      teachers: { create: teacherIds.map((userId) => ({ userId })) },
      assignments: { create: await Promise.all(copies) },
    },
  });
}
