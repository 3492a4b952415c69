import type { Viewer } from "../accounts/viewer";
import { listHomework, type Homework } from "../assignments/homework";
import { db } from "../database/client";
import { learnerOverview, type LearnerOverview } from "./overview";

export interface Home {
  overview: LearnerOverview;
  /** Those not yet closed. */
  homework: Homework[];
  /** The assignment that "continue" leads to. Without one it leads to practice. */
  pressing: Homework | null;
  invitations: number;
}

/** Null for a newcomer, who is better served by an exercise. */
export async function findHome(viewer: Viewer | null, now: Date): Promise<Home | null> {
  if (!viewer) return null;
  const [overview, assignments, invitations] = await Promise.all([
    learnerOverview(viewer.id, now),
    listHomework(viewer, now),
    db().enrollment.count({
      where: { userId: viewer.id, status: "INVITED", class: { archivedAt: null } },
    }),
  ]);
  if (overview.attempts + assignments.length + invitations === 0) return null;
  const homework = assignments.filter(({ phase }) => phase !== "closed");
  const pressing = homework.find(
    ({ phase, answered, exercises }) => phase !== "upcoming" && answered < exercises,
  );
  return { overview, homework, pressing: pressing ?? null, invitations };
}
