import type { Viewer } from "../accounts/viewer";
import { learnerWindow, takesAnswers } from "../assignments/window";
import type { Version } from "../bank/versions";
import { db } from "../database/client";

/** An open assignment's item whose answer the viewer would learn by practising this exercise. */
export async function findBlockingItem(
  viewer: Viewer | null,
  { exerciseId, exercise, variants }: Version,
  now: Date,
): Promise<{ assignmentId: string; itemId: string } | null> {
  const hasVariantsToSpare = variants > 1 && exercise.kind !== "repair";
  if (!viewer || viewer.role === "GUEST" || hasVariantsToSpare) return null;
  const userId = viewer.id;
  const items = await db().assignmentItem.findMany({
    where: {
      exerciseId,
      dropped: false,
      assignment: {
        class: { archivedAt: null, enrollments: { some: { userId, status: "ACTIVE" } } },
      },
    },
    include: {
      assignment: { include: { extensions: { where: { userId } } } },
      attempts: { where: { userId }, select: { verdict: true, withheld: true } },
    },
  });
  const blocking = items.find(({ assignment, attempts }) => {
    const window = learnerWindow(assignment, assignment.extensions[0]);
    const isOver =
      attempts.every(({ withheld }) => !withheld) &&
      (attempts.length >= (window.maxAttempts ?? Infinity) ||
        attempts.some(({ verdict }) => verdict === "CORRECT"));
    return takesAnswers(window, now) && !isOver;
  });
  return blocking ? { assignmentId: blocking.assignmentId, itemId: blocking.id } : null;
}
