import type { Viewer } from "../accounts/viewer";
import { serve } from "../bank/served";
import type { Version } from "../bank/versions";
import { missing } from "../http/errors";
import { assignedSeat, requireAnswerable, seatFor } from "./seat";
import type { Posed, Target } from "./types";

export async function pose(version: Version, target: Omit<Target, "versionId">): Promise<Posed> {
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

/** The viewer's next turn at an assignment's item. */
export async function poseAssigned(
  viewer: Viewer | null,
  itemId: string,
  now: Date,
): Promise<Posed> {
  const seat = await assignedSeat(viewer, itemId, now);
  const { variant, number } = seat.assigned.turn;
  return pose(seat.version, { variant, itemId, number });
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
