import type { Viewer } from "../accounts/viewer";
import { renderVariant } from "../bank/rendered-variant";
import type { Version } from "../bank/versions";
import { missing } from "../http/errors";
import { assignedContext, requireAnswerable, answeringContext } from "./answering-context";
import type { Posed, Target } from "./types";

export async function pose(version: Version, target: Omit<Target, "versionId">): Promise<Posed> {
  const { variant, question, code, promptHtml, hintsHtml } = await renderVariant(
    version,
    target.variant,
  );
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
  const context = await assignedContext(viewer, itemId, now);
  const { variant, number } = context.assigned.standing.next;
  return pose(context.version, { variant, itemId, number });
}

/** The first `count` hints. They are asked for, since a last hint may all but give the answer. */
export async function openHints(
  viewer: Viewer | null,
  target: Target,
  count: number,
  now: Date,
): Promise<string[]> {
  const context = await answeringContext(viewer, target, now);
  await requireAnswerable(viewer, context, target, now);
  const { hintsHtml } = await renderVariant(context.version, target.variant);
  if (count > hintsHtml.length) throw missing("hint");
  return hintsHtml.slice(0, count);
}
