import type { Viewer } from "../accounts/viewer";
import { requireClassView } from "../classes/view";
import { queryRows } from "../database/rows";
import { missing } from "../http/errors";
import { logQuery, recordOf, logRow, type ProgressRecord } from "../progress/record";
import { findLearner, type ClassLearner } from "./learners";
import { openedAssignments, scoresOf, type GradedAssignment, type Marks } from "./scores";
import { VISIBLE_ATTEMPTS } from "../classes/visible";

export interface LearnerWork extends ProgressRecord {
  learner: ClassLearner;
  assignments: { assignment: GradedAssignment; marks: Marks }[];
}

/** Teachers see verdicts that the learner is still waiting for. */
export async function learnerWork(
  viewer: Viewer,
  classId: string,
  userId: string,
  now: Date,
): Promise<LearnerWork> {
  const { covers } = await requireClassView(viewer, classId);
  const learner = await findLearner(classId, userId);
  if (!learner || !covers(learner)) throw missing("learner");
  const [rows, assignments] = await Promise.all([
    queryRows(logRow, logQuery(VISIBLE_ATTEMPTS, `a."userId" = $2`), [classId, learner.id]),
    openedAssignments(classId, now),
  ]);
  const [scored] = await scoresOf(assignments, [learner], now);
  return {
    ...(await recordOf(rows, rows, now)),
    learner,
    assignments: assignments.flatMap((assignment, index) => {
      const marks = scored?.marks[index];
      return marks ? [{ assignment, marks }] : [];
    }),
  };
}
