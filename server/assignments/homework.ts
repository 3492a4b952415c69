import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { scoreItem, totalScore } from "./scoring";
import { isFeedbackVisible, learnerWindow, type Phase, phaseAt, type Window } from "./window";

export interface Homework {
  id: string;
  classId: string;
  title: string;
  window: Window;
  phase: Phase;
  exercises: number;
  answered: number;
  possible: number;
  /** Null before the first answer, and while feedback is held back. */
  points: number | null;
}

const PHASES: Phase[] = ["late", "open", "upcoming", "closed"];

/** A learner's assignments in all their classes, the most pressing first. */
export async function listHomework({ id: userId }: Viewer, now = new Date()): Promise<Homework[]> {
  const own = { where: { userId } };
  const assignments = await db().assignment.findMany({
    where: { class: { enrollments: { some: { userId, status: "ACTIVE" } } } },
    orderBy: [{ dueAt: "asc" }, { opensAt: "asc" }],
    include: {
      class: { select: { archivedAt: true } },
      extensions: own,
      items: {
        where: { dropped: false },
        include: {
          overrides: own,
          attempts: { ...own, select: { score: true, createdAt: true, regrade: true } },
        },
      },
    },
  });
  const homework = assignments.map(({ items, ...assignment }) => {
    const { id, classId, title, feedback } = assignment;
    const window = learnerWindow(assignment, assignment.extensions[0]);
    const rules = { ...assignment, dueAt: window.dueAt };
    const total = totalScore(
      items.map((item) => scoreItem(item, item.attempts, rules, item.overrides[0])),
    );
    return {
      ...{ id, classId, title, window },
      phase: assignment.class.archivedAt ? "closed" : phaseAt(window, now),
      exercises: items.length,
      answered: items.filter((item) => item.attempts.length > 0).length,
      possible: total.possible,
      points: isFeedbackVisible(feedback, window, now) ? total.points : null,
    };
  });
  const urgency = ({ phase, answered, exercises }: Homework) =>
    PHASES.indexOf(phase) + (phase === "late" && answered === exercises ? 2.5 : 0);
  return homework.sort((a, b) => urgency(a) - urgency(b));
}
