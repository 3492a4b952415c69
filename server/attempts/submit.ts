import { hasTies, rank, type Subject } from "@/engine/diagnosis/rank";
import type { Diagnosis } from "@/engine/diagnosis/types";
import { ensureViewer, type Viewer } from "../accounts/viewer";
import { renderVariant, type RenderedVariant } from "../bank/rendered-variant";
import { db } from "../database/client";
import { conflict, HttpError } from "../http/errors";
import { noteAnswer } from "../lti/scores/changes";
import { loadBeliefChances } from "../progress/history";
import { practiceDisclosure } from "./blocking-item";
import type { Submission } from "./inputs";
import { judgeSent } from "./judge";
import { admitLearnerCode } from "./learner-code";
import { outcomeOf } from "./outcome";
import { reviewAttempt } from "./review";
import { judgedColumns, type AttemptRow } from "./row";
import {
  answeredElsewhere,
  requireAnswerable,
  answeringContext,
  type AnsweringContext,
} from "./answering-context";
import { appendAttempt } from "./store";
import type { Outcome, Target } from "./types";

async function tiesBroken(
  diagnosis: Diagnosis,
  subject: Subject,
  viewer: Viewer | null,
  now: Date,
): Promise<Diagnosis> {
  if (!viewer || !hasTies(diagnosis, subject)) return diagnosis;
  return rank(diagnosis, await loadBeliefChances(viewer.id, now), subject);
}

/** The key or the turn was taken, or the exercise regraded, between our reading and our writing. */
async function afterLostRace(
  viewer: Viewer,
  row: AttemptRow,
  target: Target,
  now: Date,
): Promise<Outcome> {
  const { userId, idempotencyKey } = row;
  const winner = await db().attempt.findUnique({
    where: { userId_idempotencyKey: { userId, idempotencyKey } },
  });
  if (!winner) {
    await requireAnswerable(viewer, await answeringContext(viewer, target, now), target, now);
    throw answeredElsewhere();
  }
  if (winner.exerciseId !== row.exerciseId)
    throw conflict("That idempotency key was used for another exercise.");
  return (await reviewAttempt(viewer, winner.id, now)).outcome;
}

async function outcomeAfter(
  learner: Viewer,
  { assigned, version }: AnsweringContext,
  rendered: RenderedVariant,
  attempt: AttemptRow & { id: string },
  now: Date,
): Promise<Outcome> {
  if (!assigned)
    return outcomeOf(attempt, rendered, await practiceDisclosure(learner, version, now), null);
  const standing = assigned.item.standingAt(now, { ...attempt, regrade: null, keyShown: false });
  return outcomeOf(attempt, rendered, standing.disclosure(attempt), standing.next.attemptsLeft);
}

/** Judges an answer and appends it. Sent again with the same key, it gets the same reply. */
export async function submitAnswer(
  viewer: Viewer | null,
  submission: Submission,
  now: Date,
  address = "unknown",
): Promise<Outcome> {
  const { target, idempotencyKey, accountId, confidence, hintsUsed } = submission;
  if (accountId && accountId !== viewer?.id) throw new HttpError(401, "Your sign-in has ended.");
  const context = await answeringContext(viewer, target, now);
  const { version, earlier, assigned } = context;
  // Before any refusal: an answer that was stored in time must be acknowledged after the close.
  const repeat = earlier.find((attempt) => attempt.idempotencyKey === idempotencyKey);
  if (viewer && repeat) return (await reviewAttempt(viewer, repeat.id, now)).outcome;
  await requireAnswerable(viewer, context, target, now);

  const rendered = await renderVariant(version, target.variant);
  const withheld = assigned !== null && !assigned.preview && assigned.standing.withheld;
  const job = await admitLearnerCode({ viewer, address }, context);
  const { answer, judgement } = await judgeSent(rendered, submission.answer, { withheld, ...job });
  const attemptsLeft = assigned?.standing.next.attemptsLeft ?? null;
  if (judgement.verdict === "slip") {
    return {
      attemptId: null,
      verdict: "slip",
      score: null,
      advice: judgement.advice,
      feedback: null,
      attemptsLeft,
    };
  }
  const diagnosis = await tiesBroken(judgement.diagnosis, rendered.variant, viewer, now);
  const judged = judgedColumns(rendered, answer, { ...judgement, diagnosis });
  if (assigned?.preview)
    return outcomeOf({ ...judged, id: null }, rendered, "everything", attemptsLeft);

  const learner = await ensureViewer(viewer);
  const row: AttemptRow = {
    ...judged,
    userId: learner.id,
    idempotencyKey,
    exerciseId: version.exerciseId,
    versionId: version.id,
    variant: target.variant,
    assignmentItemId: assigned?.item.id ?? null,
    number: assigned?.standing.next.number ?? null,
    firstTry: earlier.every(({ variant }) => variant !== target.variant),
    withheld,
    confidence: confidence ? ({ sure: "SURE", guessing: "GUESSING" } as const)[confidence] : null,
    hintsUsed,
    createdAt: now,
  };
  const id = await appendAttempt(row);
  if (assigned) noteAnswer(assigned.item.assignment.id);
  return id
    ? outcomeAfter(learner, context, rendered, { ...row, id }, now)
    : afterLostRace(learner, row, target, now);
}
