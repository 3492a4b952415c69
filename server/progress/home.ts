import type { Viewer } from "../accounts/viewer";
import { listHomework, type Homework } from "../assignments/homework";
import { db } from "../database/client";
import { continueFor, type Continued } from "./continue";
import { overviewOf, type LearnerOverview } from "./overview";
import { isFinished } from "./rounds";

export interface Home {
  overview: LearnerOverview;
  practice: Pick<Continued, "step" | "title">;
  /** A round has been finished, so there is a recap to see. */
  hasRecap: boolean;
  /** Those not yet closed. */
  homework: Homework[];
  /** The assignment that "continue" leads to. Without one it leads to practice. */
  pressing: Homework | null;
  invitations: number;
}

/** Null for a newcomer, who is better served by an exercise. */
export async function findHome(viewer: Viewer | null, now: Date): Promise<Home | null> {
  if (!viewer) return null;
  const [{ step, title, situation }, assignments, invitations] = await Promise.all([
    continueFor(viewer, now, { skipTwin: true }),
    listHomework(viewer, now),
    db().enrollment.count({
      where: { userId: viewer.id, status: "INVITED", class: { archivedAt: null } },
    }),
  ]);
  const overview = await overviewOf(situation.learner, now);
  if (overview.attempts + assignments.length + invitations === 0) return null;
  const homework = assignments.filter(({ phase }) => phase !== "closed");
  const pressing = homework.find(
    ({ phase, answered, exercises }) => phase !== "upcoming" && answered < exercises,
  );
  const hasRecap = situation.pastRounds.some((round) => isFinished(round));
  return {
    overview,
    practice: { step, title },
    hasRecap,
    homework,
    pressing: pressing ?? null,
    invitations,
  };
}
