import type { Viewer } from "../accounts/viewer";
import { sectionWindow, takesAnswers } from "../assignments/window";
import type { Version } from "../bank/versions";
import { canTeach } from "../classes/access";
import { db } from "../database/client";
import { withAdjustments } from "../standing/adjustments";
import { ownStandings, ownWork } from "../standing/own-work";
import type { Disclosure } from "../standing/standing";

/** Practice has no other program, or its solution serves for the assigned one too. */
export function practiceGivesKey({ exercise, variants }: Version): boolean {
  return variants === 1 || exercise.kind === "repair";
}

/** An open assignment's item whose answer the viewer would learn by practising this exercise. */
export async function findBlockingItem(
  viewer: Viewer | null,
  version: Version,
  now: Date,
): Promise<{ assignmentId: string; itemId: string } | null> {
  if (!viewer || viewer.role === "GUEST" || !practiceGivesKey(version)) return null;
  const userId = viewer.id;
  const its = { exerciseId: version.exerciseId, dropped: false };
  const enrolled = { enrollments: { some: { userId, status: "ACTIVE" } } } as const;
  const where = { items: { some: its }, class: { archivedAt: null, ...enrolled } };
  for (const work of await ownWork(userId, where, its)) {
    if (!takesAnswers(work.terms, now)) continue;
    for (const { item, standing } of await ownStandings(work, now)) {
      if (standing.canAnswer || standing.withheld)
        return { assignmentId: item.assignmentId, itemId: item.id };
    }
  }
  return null;
}

/**
 * Anyone can sign out. So while someone can still answer an exercise in a quiz that withholds
 * feedback, practice shows nobody but teachers a key that would serve there.
 */
export async function practiceDisclosure(
  viewer: Viewer,
  version: Version,
  now: Date,
): Promise<Disclosure> {
  if (canTeach(viewer) || !practiceGivesKey(version)) return "everything";
  const quizzes = await db().assignment.findMany({
    where: {
      feedback: "AFTER_CLOSE",
      class: { archivedAt: null },
      items: { some: { exerciseId: version.exerciseId, dropped: false } },
    },
    include: { class: true },
  });
  const isRunning = (await withAdjustments(quizzes)).some((quiz) =>
    [
      quiz,
      ...quiz.sectionTimes.map((own) => sectionWindow(quiz, [own], [own.sectionId])),
      ...quiz.adjustedIds().map(quiz.termsOf),
    ].some((window) => takesAnswers(window, now)),
  );
  return isRunning ? "verdict" : "everything";
}
