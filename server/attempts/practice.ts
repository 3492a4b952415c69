import { TOPICS } from "@/exercises/course/curriculum";
import { contrastCount } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { courseBank } from "../bank/course";
import { currentVersionId } from "../bank/current";
import { findBlockingItem } from "./blocking-item";
import { pose } from "./pose";
import { practiceContext } from "./answering-context";
import type { Posed } from "./types";
import { practiceTwinOf, practiceVariant } from "./variant-choice";

export interface Practice {
  posed: Posed;
  exerciseId: string;
  accountId: string | null;
  topic: { id: string; title: string } | null;
  /** The exercise after it in its topic. */
  followingId: string | null;
  /** How many attempts the viewer has made at it. */
  tried: number;
  /** The program has a near twin that the viewer has not answered. */
  hasTwin: boolean;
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
  const answered = finished.map((attempt) => attempt.variant);
  const freshTwinOf = (variant: number | undefined): number | null => {
    const twin = variant === undefined ? null : practiceTwinOf(version.exercise, variant);
    return twin === null || answered.includes(twin) ? null : twin;
  };
  // A guest's first answer was dealt before they had a seed, so the seed alone may miss its twin.
  const variant =
    freshTwinOf(answered.at(-1)) ??
    practiceVariant(version.variants, seed, answered, contrastCount(version.exercise));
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
    hasTwin: freshTwinOf(variant) !== null,
    blockedBy: await findBlockingItem(viewer, version, now),
  };
}
