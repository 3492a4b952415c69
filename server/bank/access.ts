import type { Viewer } from "../accounts/viewer";
import { canTeach, taughtBy } from "../classes/access";
import type { Prisma } from "../database/generated/client";

/**
 * A filter on exercises: the course, a teacher's own, and what a co-teacher has assigned in a class
 * that they share.
 */
export function usableBy(viewer: Viewer | null): Prisma.ExerciseWhereInput {
  if (!viewer || !canTeach(viewer)) return { builtIn: true };
  return {
    OR: [
      { builtIn: true },
      { ownerId: viewer.id },
      { assignmentItems: { some: { assignment: { class: taughtBy(viewer) } } } },
    ],
  };
}
