import type { Viewer } from "../accounts/viewer";
import { gradeOf, totalOf } from "../standing/grade";
import { ownWork } from "../standing/own-work";
import { isWithheld, phaseOf } from "../standing/terms";
import type { Phase, Window } from "./window";

export interface Homework {
  id: string;
  classId: string;
  title: string;
  window: Window;
  phase: Phase;
  exercises: number;
  answered: number;
  possible: number;
  excused: boolean;
  /** Null before the first answer, and while feedback is held back. */
  points: number | null;
}

const PHASES: Phase[] = ["late", "open", "upcoming", "closed"];

/** A learner's assignments in all their classes, the most pressing first. */
export async function listHomework({ id: userId }: Viewer, now = new Date()): Promise<Homework[]> {
  const enrolled = { enrollments: { some: { userId, status: "ACTIVE" } } } as const;
  const assignments = await ownWork(userId, { class: enrolled }, { dropped: false });
  const homework = assignments.map(({ assignment: { id, classId, title }, terms, items }) => {
    const total = totalOf(
      terms,
      items.map((work) => gradeOf(terms, work, now)),
    );
    return {
      ...{ id, classId, title },
      window: terms,
      phase: phaseOf(terms, now),
      exercises: items.length,
      answered: items.filter((item) => item.attempts.length > 0).length,
      possible: total.possible,
      excused: total.excused,
      points: isWithheld(terms, now) ? null : total.points,
    };
  });
  const urgency = ({ phase, answered, exercises, excused }: Homework) =>
    excused || (phase === "late" && answered === exercises) ? 2.5 : PHASES.indexOf(phase);
  return homework.sort((a, b) => urgency(a) - urgency(b));
}
