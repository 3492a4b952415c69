import { readSettings } from "../accounts/settings";
import type { Viewer } from "../accounts/viewer";
import { phaseAt } from "../assignments/window";
import { usableBy } from "../bank/access";
import { requireVersion, type Version } from "../bank/versions";
import { canTeach } from "../classes/access";
import { db } from "../database/client";
import { conflict, missing, notAllowed, signInNeeded } from "../http/errors";
import type { ItemStanding } from "../standing/standing";
import { loadAssignedItem, type AssignedItem } from "./assigned-item";
import { findBlockingItem } from "./blocking-item";
import { earlierAttempts, type EarlierAttempt } from "./store";
import type { Target } from "./types";
import { isPracticeVariant } from "./variant-choice";

/** A viewer in front of an exercise that they may see. */
export interface AnsweringContext {
  version: Version;
  earlier: EarlierAttempt[];
  /** Null in practice. */
  assigned: AssignedContext | null;
}

export interface AssignedContext {
  item: AssignedItem;
  standing: ItemStanding;
  /** Answers are judged and not stored: the viewer teaches the class. */
  preview: boolean;
}

export async function practiceContext(
  viewer: Viewer | null,
  versionId: string,
): Promise<AnsweringContext> {
  if (!viewer && !(await readSettings()).guestsOpen) throw signInNeeded();
  const version = await requireVersion(versionId);
  const where = { id: version.exerciseId, ...usableBy(viewer) };
  if (!version.builtIn && (await db().exercise.count({ where })) === 0) throw missing("exercise");
  return {
    version,
    earlier: await earlierAttempts(viewer?.id, version.exerciseId),
    assigned: null,
  };
}

export async function assignedContext(
  viewer: Viewer | null,
  itemId: string,
  now: Date,
): Promise<AnsweringContext & { assigned: AssignedContext }> {
  if (!viewer || viewer.role === "GUEST") throw signInNeeded();
  const item = await loadAssignedItem(itemId, viewer.id);
  const teaches = item.teaches && canTeach(viewer);
  const phase = phaseAt(item.terms, now);
  if (!teaches && !item.enrolled) throw missing("assignment");
  if (!teaches && phase === "upcoming") throw notAllowed("This assignment has not opened yet.");
  const { version, earlier } = item;
  return { version, earlier, assigned: { item, standing: item.standingAt(now), preview: teaches } };
}

export function answeringContext(
  viewer: Viewer | null,
  target: Target,
  now: Date,
): Promise<AnsweringContext> {
  return target.itemId
    ? assignedContext(viewer, target.itemId, now)
    : practiceContext(viewer, target.versionId);
}

function requireCurrentTurn(
  { item, standing: { next: turn }, preview }: AssignedContext,
  target: Target,
  now: Date,
): void {
  if (!preview && !turn.open) {
    if (item.terms.archived) throw conflict("This class has ended.");
    if (phaseAt(item.terms, now) === "closed") throw conflict("This assignment has closed.");
    throw conflict("You have used all your attempts at this exercise.");
  }
  if (target.number !== turn.number) throw answeredElsewhere();
  if (target.versionId !== item.version.id || target.variant !== turn.variant) {
    throw conflict(
      "Your teacher has changed this exercise. Reload the page to see it as it is now.",
    );
  }
}

export function answeredElsewhere(): Error {
  return conflict(
    "You have already answered this, perhaps in another tab. Reload the page to go on.",
  );
}

/** Refuses any program but the one that the viewer would be shown now. */
export async function requireAnswerable(
  viewer: Viewer | null,
  context: AnsweringContext,
  target: Target,
  now: Date,
): Promise<void> {
  if (context.assigned) return requireCurrentTurn(context.assigned, target, now);
  if (!isPracticeVariant(target.variant, context.version.variants))
    throw missing("practice variant");
  if (await findBlockingItem(viewer, context.version, now)) {
    throw conflict("This exercise is in one of your open assignments. Answer it there.");
  }
}
