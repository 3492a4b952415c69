import type { Viewer } from "../accounts/viewer";
import { serve } from "../bank/served";
import { currentVersionId } from "../bank/current";
import { missing } from "../http/errors";
import { findAssignedTwin } from "./assigned-twin";
import { assignedSeat, practiceSeat, requireAnswerable, seatFor, type Seat } from "./seat";
import type { Posed, Target } from "./types";
import { practiceVariant } from "./variant-choice";

export async function pose(
  { version }: Pick<Seat, "version">,
  target: Omit<Target, "versionId">,
): Promise<Posed> {
  const { variant, question, code, promptHtml, hintsHtml } = await serve(version, target.variant);
  const { title, cpythonOnly } = variant;
  return {
    target: { versionId: version.id, ...target },
    title,
    promptHtml,
    question,
    code,
    hintCount: hintsHtml.length,
    cpythonOnly,
  };
}

export interface Practice {
  posed: Posed;
  exerciseId: string;
  topic: string | null;
  /** How many attempts the viewer has made at it. */
  tried: number;
  /** Where it must be answered instead. */
  twin: { assignmentId: string; itemId: string } | null;
}

export async function posePractice(
  viewer: Viewer | null,
  exerciseId: string,
  now: Date,
): Promise<Practice> {
  const seat = await practiceSeat(viewer, await currentVersionId(exerciseId));
  const { version, earlier } = seat;
  const seed = viewer && `${exerciseId} ${viewer.id}`;
  const variant = practiceVariant(
    version.variants,
    seed,
    earlier.map((attempt) => attempt.variant),
  );
  return {
    posed: await pose(seat, { variant }),
    exerciseId,
    topic: version.exercise.topic,
    tried: earlier.length,
    twin: await findAssignedTwin(viewer, version, now),
  };
}

/** The viewer's next turn at an assignment's item. */
export async function poseAssigned(
  viewer: Viewer | null,
  itemId: string,
  now: Date,
): Promise<Posed> {
  const seat = await assignedSeat(viewer, itemId, now);
  const { variant, number } = seat.assigned.turn;
  return pose(seat, { variant, itemId, number });
}

/** The first `count` hints. They are asked for, since a last hint may all but give the answer. */
export async function openHints(
  viewer: Viewer | null,
  target: Target,
  count: number,
  now: Date,
): Promise<string[]> {
  const seat = await seatFor(viewer, target, now);
  await requireAnswerable(viewer, seat, target, now);
  const { hintsHtml } = await serve(seat.version, target.variant);
  if (count > hintsHtml.length) throw missing("hint");
  return hintsHtml.slice(0, count);
}
