import { TOPICS } from "@/exercises/course/curriculum";
import { contrastCount } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { courseBank } from "../bank/course";
import { currentVersionId } from "../bank/current";
import { missing } from "../http/errors";
import type { Choice } from "../progress/choose";
import { followUp, nextExercise } from "../progress/next";
import { findBlockingItem } from "./blocking-item";
import { pose } from "./pose";
import { attemptExplanations } from "./review";
import { practiceContext } from "./answering-context";
import type { Posed } from "./types";
import { practiceVariant } from "./variant-choice";

export interface Practice {
  posed: Posed;
  exerciseId: string;
  accountId: string | null;
  topic: { id: string; title: string } | null;
  /** The exercise after it in its topic. */
  followingId: string | null;
  /** How many attempts the viewer has made at it. */
  tried: number;
  /** Where it must be answered instead. */
  blockedBy: { assignmentId: string; itemId: string } | null;
}

export async function posePractice(
  viewer: Viewer | null,
  exerciseId: string,
  now: Date,
): Promise<Practice> {
  const { version, earlier } = await practiceContext(viewer, await currentVersionId(exerciseId));
  const seed = viewer && `${exerciseId} ${viewer.id}`;
  // A repair is worked on until it passes.
  const finished = earlier.filter(
    ({ verdict }) => version.exercise.kind !== "repair" || verdict === "CORRECT",
  );
  const variant = practiceVariant(
    version.variants,
    seed,
    finished.map((attempt) => attempt.variant),
    contrastCount(version.exercise),
  );
  const topic = TOPICS.find(({ id }) => id === version.exercise.topic);
  const siblings = (await courseBank()).filter((entry) => entry.topic === topic?.id);
  const place = siblings.findIndex(({ id }) => id === exerciseId);
  return {
    posed: await pose(version, { variant }),
    exerciseId,
    accountId: viewer && viewer.role !== "GUEST" ? viewer.id : null,
    topic: topic ? { id: topic.id, title: topic.title } : null,
    followingId: place < 0 ? null : (siblings[place + 1]?.id ?? null),
    tried: earlier.length,
    blockedBy: await findBlockingItem(viewer, version, now),
  };
}

/** What to practise next; with `afterAttempt`, something on the belief that it showed. */
export async function choosePractice(
  viewer: Viewer | null,
  afterAttempt: string | null,
  now: Date,
): Promise<Choice> {
  const after = viewer && afterAttempt && (await attemptExplanations(viewer, afterAttempt, now));
  const choice =
    (after && (await followUp(viewer.id, after.explanations, after.exerciseId, now))) ||
    (await nextExercise(viewer?.id ?? null, now));
  if (!choice) throw missing("exercise");
  return choice;
}
