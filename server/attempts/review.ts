import type { Divergence } from "@/engine/diagnosis/types";
import { isOffered, type Answer } from "@/exercises/question";
import type { Viewer } from "../accounts/viewer";
import { divergenceFor } from "../bank/prepared";
import { renderVariant, type RenderedVariant } from "../bank/rendered-variant";
import { requireVersion, type Version } from "../bank/versions";
import { db } from "../database/client";
import type { Attempt, Regrade, Walk } from "../database/generated/client";
import { missing, notAllowed } from "../http/errors";
import type { Disclosure } from "../standing/standing";
import { settled } from "../walks/settled";
import { canSeeAttempt } from "./access";
import { loadAssignedItem } from "./assigned-item";
import { practiceDisclosure } from "./blocking-item";
import { exerciseJob } from "./learner-code";
import { outcomeOf } from "./outcome";
import { pose } from "./pose";
import type { JudgedColumns } from "./row";
import type { Fix, Outcome, Posed } from "./types";

type StoredAttempt = JudgedColumns &
  Omit<Attempt, keyof JudgedColumns> & {
    regrade: Regrade | null;
    walk: Walk | null;
    user: { name: string };
  };

interface Visible {
  attempt: StoredAttempt;
  version: Version;
  rendered: RenderedVariant;
  shown: Disclosure;
  attemptsLeft: number | null;
  assignmentId: string | null;
}

export interface Review extends Pick<
  StoredAttempt,
  "exerciseId" | "answer" | "confidence" | "hintsUsed" | "createdAt"
> {
  posed: Posed;
  outcome: Outcome;
  assignmentId: string | null;
  /** Anyone may practise it. A teacher's own exercise reaches learners only when it is asked. */
  builtIn: boolean;
  /** Null when the viewer made the attempt. */
  learnerName: string | null;
  /** The score that now stands in for the attempt's own. `outcome` has it too. */
  regradedScore: number | null;
}

/** A stored attempt, and how much of it the viewer may see. A key goes out only at "everything". */
export async function requireVisible(viewer: Viewer, id: string, now: Date): Promise<Visible> {
  const found = await db().attempt.findUnique({
    where: { id },
    include: { regrade: true, walk: true, user: { select: { name: true } } },
  });
  if (!found || !(await canSeeAttempt(viewer, found))) throw missing("attempt");
  const attempt = settled(found as unknown as StoredAttempt);
  const { userId, assignmentItemId } = attempt;
  const version = await requireVersion(attempt.versionId);
  const rendered = await renderVariant(version, attempt.variant);
  if (!assignmentItemId) {
    const shown = await practiceDisclosure(viewer, version, now);
    return { attempt, version, rendered, shown, attemptsLeft: null, assignmentId: null };
  }
  const { assignment, standingAt } = await loadAssignedItem(assignmentItemId, userId);
  const { next, disclosure } = standingAt(now);
  const shown = viewer.id === userId ? disclosure(attempt) : "everything";
  // Once the assignment has closed, unused attempts cannot be used.
  const attemptsLeft = next.attemptsLeft === null || next.open ? next.attemptsLeft : 0;
  return { attempt, version, rendered, shown, attemptsLeft, assignmentId: assignment.id };
}

/** A choice's wrong options come from the models, which an upgrade may have changed. */
function withChosenOption(posed: Posed, answer: Answer): Posed {
  const { question } = posed;
  if (question.kind !== "choice" || !("text" in answer) || isOffered(question, answer))
    return posed;
  return { ...posed, question: { ...question, options: [...question.options, answer] } };
}

/** A past attempt as the learner saw it, for them or for their teacher. */
export async function reviewAttempt(viewer: Viewer, id: string, now: Date): Promise<Review> {
  const visible = await requireVisible(viewer, id, now);
  const { attempt, version, rendered, shown, attemptsLeft, assignmentId } = visible;
  const { exerciseId, answer, confidence, hintsUsed, createdAt, variant, user } = attempt;
  const isAnothers = attempt.userId !== viewer.id;
  return {
    exerciseId,
    answer,
    confidence,
    hintsUsed,
    createdAt,
    assignmentId,
    posed: withChosenOption(await pose(version, { variant }), answer),
    outcome: await outcomeOf({ ...attempt, isAnothers }, rendered, shown, attemptsLeft),
    builtIn: version.builtIn,
    learnerName: isAnothers ? user.name : null,
    regradedScore: shown === "nothing" ? null : (attempt.regrade?.score ?? null),
  };
}

/** The explanation that a failed repair's feedback leaves out until the learner asks. */
export async function attemptFix(viewer: Viewer, id: string, now: Date): Promise<Fix> {
  const { rendered, shown } = await requireVisible(viewer, id, now);
  if (shown !== "everything") throw notAllowed("The explanation does not show yet.");
  return { explanationHtml: rendered.explanationHtml, solution: rendered.solution };
}

/** Where the best explanation of an attempt parts from Python. */
export async function attemptDivergence(
  viewer: Viewer,
  id: string,
  now: Date,
): Promise<Divergence | null> {
  const { attempt, rendered, shown } = await requireVisible(viewer, id, now);
  const [best] = attempt.diagnosis;
  return best && shown === "everything"
    ? divergenceFor(rendered.variant, best, exerciseJob(viewer))
    : null;
}

/** What an attempt of the viewer's own suggests practising, if they may know its diagnosis. */
export async function attemptExplanations(
  viewer: Viewer,
  id: string,
  now: Date,
): Promise<Pick<Attempt, "exerciseId" | "explanations">> {
  const { attempt, shown } = await requireVisible(viewer, id, now);
  return {
    exerciseId: attempt.exerciseId,
    explanations: shown === "nothing" ? [] : attempt.explanations,
  };
}
