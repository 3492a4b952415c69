import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtAssignment } from "../classes/access";
import { db } from "../database/client";
import type { AssignmentItem } from "../database/generated/client";
import { missing } from "../http/errors";
import type { itemChange } from "./inputs";

export interface ItemSummary extends AssignmentItem {
  title: string;
  /** The exercise has been edited since the assignment pinned it. */
  outdated: boolean;
  attempts: number;
}

export async function listItems(viewer: Viewer, assignmentId: string): Promise<ItemSummary[]> {
  await requireTaughtAssignment(viewer, assignmentId);
  const items = await db().assignmentItem.findMany({
    where: { assignmentId },
    orderBy: { position: "asc" },
    include: { version: { select: { title: true } }, exercise: true },
  });
  const counts = await db().attempt.groupBy({
    by: ["assignmentItemId"],
    where: { assignmentItemId: { in: items.map((item) => item.id) } },
    _count: true,
  });
  return items.map(({ version, exercise, ...item }) => ({
    ...item,
    title: version.title,
    outdated: exercise.currentVersionId !== item.versionId,
    attempts: counts.find((count) => count.assignmentItemId === item.id)?._count ?? 0,
  }));
}

export async function requireTaughtItem(
  viewer: Viewer,
  assignmentId: string,
  itemId: string,
): Promise<AssignmentItem> {
  await requireTaughtAssignment(viewer, assignmentId);
  const item = await db().assignmentItem.findFirst({ where: { id: itemId, assignmentId } });
  if (!item) throw missing("exercise in this assignment");
  return item;
}

export async function changeItem(
  viewer: Viewer,
  assignmentId: string,
  itemId: string,
  change: z.infer<typeof itemChange>,
): Promise<AssignmentItem> {
  await requireTaughtItem(viewer, assignmentId, itemId);
  return db().assignmentItem.update({ where: { id: itemId }, data: change });
}
