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

const MOST_PRESSING_FIRST = ["late", "open", "upcoming", "done", "closed"];

function rankOf({ phase, answered, exercises, excused }: Homework): number {
  const isDone = excused || (phase === "late" && answered === exercises);
  return MOST_PRESSING_FIRST.indexOf(isDone ? "done" : phase);
}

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
      id,
      classId,
      title,
      window: terms,
      phase: phaseOf(terms, now),
      exercises: items.length,
      answered: items.filter((item) => item.attempts.length > 0).length,
      possible: total.possible,
      excused: total.excused,
      points: isWithheld(terms, now) ? null : total.points,
    };
  });
  return homework.sort((a, b) => rankOf(a) - rankOf(b));
}
