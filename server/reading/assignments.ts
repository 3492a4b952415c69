import type { Viewer } from "../accounts/viewer";
import { requireViewedAssignment } from "../classes/view";
import { db } from "../database/client";

/** In the fields that write them. An assistant gets no list of what was changed for single learners. */
export async function readAssignment(viewer: Viewer, assignmentId: string): Promise<object> {
  const { assignment, view } = await requireViewedAssignment(viewer, assignmentId);
  const { id, classId, title, opensAt, dueAt, closesAt, maxAttempts } = assignment;
  const { scoring, latePenalty, feedback, gradebookPoints, createdAt } = assignment;
  const { items, sectionDeadlines, extensions, excusals } = await db().assignment.findUniqueOrThrow(
    {
      where: { id },
      select: {
        items: { orderBy: { position: "asc" }, include: { version: true, overrides: true } },
        sectionDeadlines: { where: { sectionId: { in: view.sections.map((one) => one.id) } } },
        extensions: true,
        excusals: true,
      },
    },
  );
  return {
    id,
    classId,
    title,
    opensAt,
    dueAt,
    closesAt,
    maxAttempts,
    scoring,
    latePenalty,
    feedback,
    gradebookPoints,
    createdAt,
    items: items.map(({ id, exerciseId, versionId, version, position, points, dropped }) => ({
      id,
      exerciseId,
      versionId,
      position,
      points,
      dropped,
      title: version.title,
      kind: version.kind,
      topic: version.topic,
    })),
    sections: sectionDeadlines.map(({ sectionId, opensAt, dueAt, closesAt }) => ({
      sectionId,
      opensAt,
      dueAt,
      closesAt,
    })),
    ...(view.teaches && {
      extensions: extensions.map(({ userId, dueAt, closesAt, extraAttempts }) => ({
        userId,
        dueAt,
        closesAt,
        extraAttempts,
      })),
      excused: excusals.map(({ userId }) => userId),
      overrides: items
        .flatMap(({ overrides }) => overrides)
        .map(({ itemId, userId, points, reason }) => ({ itemId, userId, points, reason })),
    }),
  };
}
