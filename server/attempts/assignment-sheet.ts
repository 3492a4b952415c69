import type { Viewer } from "../accounts/viewer";
import type { ItemScore } from "../assignments/scoring";
import type { Phase, Window } from "../assignments/window";
import { canTeach } from "../classes/access";
import { db } from "../database/client";
import type { Assignment } from "../database/generated/client";
import { missing, signInNeeded } from "../http/errors";
import { totalOf, type Total } from "../standing/grade";
import { ownStandings, ownWork } from "../standing/own-work";
import type { ItemState } from "../standing/standing";
import { isWithheld, phaseOf } from "../standing/terms";

export type { ItemState };

export interface SheetItem {
  id: string;
  title: string;
  state: ItemState;
  /** `points` is null while feedback is withheld. */
  score: ItemScore;
  overrideReason: string | null;
  /** Null is no limit, as is `attemptsLeft`. It may be fewer than the assignment's. */
  maxAttempts: number | null;
  attemptsLeft: number | null;
  attemptIds: string[];
}

/** An assignment as one learner sees it. */
export interface Sheet extends Pick<
  Assignment,
  "id" | "classId" | "title" | "scoring" | "latePenalty"
> {
  className: string;
  window: Window;
  phase: Phase;
  withheld: boolean;
  /** The viewer teaches the class. */
  preview: boolean;
  /** Empty until it opens. */
  items: SheetItem[];
  total: Total;
}

export async function assignmentSheet(
  viewer: Viewer | null,
  id: string,
  now: Date,
): Promise<Sheet> {
  if (!viewer || viewer.role === "GUEST") throw signInNeeded();
  const own = { where: { userId: viewer.id } };
  const [course, [work]] = await Promise.all([
    db().class.findFirst({
      where: { assignments: { some: { id } } },
      include: { teachers: own, enrollments: own },
    }),
    ownWork(viewer.id, { id }, { dropped: false }),
  ]);
  const preview = canTeach(viewer) && course?.teachers.length === 1;
  if (!course || !work || !(preview || course.enrollments[0]?.status === "ACTIVE"))
    throw missing("assignment");

  const { assignment, terms } = work;
  const shown = now < terms.opensAt && !preview ? [] : await ownStandings(work, now);
  const { classId, title, scoring, latePenalty } = assignment;
  return {
    id,
    classId,
    title,
    scoring,
    latePenalty,
    preview,
    className: course.name,
    window: terms,
    phase: phaseOf(terms, now),
    withheld: isWithheld(terms, now),
    items: shown.map(({ item, attempts, override, standing }) => ({
      id: item.id,
      title: item.version.title,
      state: standing.state,
      score: standing.shownGrade,
      overrideReason: standing.shownGrade.overridden ? (override?.reason ?? null) : null,
      maxAttempts: standing.next.maxAttempts,
      attemptsLeft: standing.next.attemptsLeft,
      attemptIds: attempts.map((attempt) => attempt.id),
    })),
    total: totalOf(
      terms,
      shown.map(({ standing }) => standing.shownGrade),
    ),
  };
}
