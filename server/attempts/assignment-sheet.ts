import type { Viewer } from "../accounts/viewer";
import { scoreItem, totalScore, type ItemScore } from "../assignments/scoring";
import {
  attemptsLeft,
  isFeedbackVisible,
  learnerWindow,
  phaseAt,
  type Phase,
  type Window,
} from "../assignments/window";
import { canTeach } from "../classes/access";
import { db } from "../database/client";
import type { Assignment } from "../database/generated/client";
import { missing, signInNeeded } from "../http/errors";

export type ItemState = "unanswered" | "handed-in" | "right" | "wrong";

export interface SheetItem {
  id: string;
  title: string;
  state: ItemState;
  /** `points` is null while feedback is withheld. */
  score: ItemScore;
  overrideReason: string | null;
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
  total: Pick<ItemScore, "points" | "possible">;
}

export async function assignmentSheet(
  viewer: Viewer | null,
  id: string,
  now: Date,
): Promise<Sheet> {
  if (!viewer || viewer.role === "GUEST") throw signInNeeded();
  const own = { where: { userId: viewer.id } };
  const assignment = await db().assignment.findUnique({
    where: { id },
    include: {
      class: { include: { teachers: own, enrollments: own } },
      extensions: own,
      items: {
        orderBy: { position: "asc" },
        include: {
          version: { select: { title: true } },
          overrides: own,
          attempts: {
            ...own,
            orderBy: { number: "asc" },
            select: {
              id: true,
              verdict: true,
              score: true,
              withheld: true,
              createdAt: true,
              regrade: true,
            },
          },
        },
      },
    },
  });
  const preview = canTeach(viewer) && assignment?.class.teachers.length === 1;
  if (!assignment || !(preview || assignment.class.enrollments[0]?.status === "ACTIVE"))
    throw missing("assignment");

  const window = learnerWindow(assignment, assignment.extensions[0]);
  const phase = assignment.class.archivedAt ? "closed" : phaseAt(window, now);
  const withheld = !isFeedbackVisible(assignment.feedback, window, now);
  const shown =
    phaseAt(window, now) === "upcoming" && !preview
      ? []
      : assignment.items.filter(({ dropped }) => !dropped);
  const items = shown.map(({ attempts, overrides: [override], ...item }): SheetItem => {
    const score = scoreItem(item, attempts, { ...assignment, dueAt: window.dueAt }, override);
    const solved = attempts.some((attempt) => (attempt.regrade ?? attempt).verdict === "CORRECT");
    const judged = solved ? "right" : "wrong";
    return {
      id: item.id,
      title: item.version.title,
      state: attempts.length === 0 ? "unanswered" : withheld ? "handed-in" : judged,
      score: withheld ? { ...score, points: null, late: false, overridden: false } : score,
      overrideReason: withheld ? null : (override?.reason ?? null),
      attemptsLeft: attemptsLeft(window, attempts.length),
      attemptIds: attempts.map((attempt) => attempt.id),
    };
  });
  const { classId, title, scoring, latePenalty } = assignment;
  return {
    ...{ id, classId, title, scoring, latePenalty, window, phase, withheld, preview, items },
    className: assignment.class.name,
    total: totalScore(items.map(({ score }) => score)),
  };
}
