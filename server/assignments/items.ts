import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtAssignment, type TaughtAssignment } from "../classes/access";
import { db } from "../database/client";
import type { AssignmentItem } from "../database/generated/client";
import { changeGrades, type Effects } from "../history/change-grades";
import { actOn, changesOf } from "../history/record";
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

export type TaughtItem = AssignmentItem & { title: string; assignment: TaughtAssignment };

export async function requireTaughtItem(
  viewer: Viewer,
  assignmentId: string,
  itemId: string,
): Promise<TaughtItem> {
  const assignment = await requireTaughtAssignment(viewer, assignmentId);
  const found = await db().assignmentItem.findFirst({
    where: { id: itemId, assignmentId },
    include: { version: { select: { title: true } } },
  });
  if (!found) throw missing("exercise in this assignment");
  const { version, ...item } = found;
  return { ...item, title: version.title, assignment };
}

export async function changeItem(
  viewer: Viewer,
  assignmentId: string,
  itemId: string,
  { preview, ...change }: z.infer<typeof itemChange>,
  now = new Date(),
): Promise<AssignmentItem & Effects> {
  const { assignment, title } = await requireTaughtItem(viewer, assignmentId, itemId);
  const where = { id: itemId };
  const act = { ...actOn(assignment, viewer, "item.change", now), preview };
  const effects = await changeGrades(act, async (tx) => {
    const before = await tx.assignmentItem.findUniqueOrThrow({ where });
    const after = await tx.assignmentItem.update({ where, data: change });
    return changesOf(["points", "dropped"], before, after, { about: title });
  });
  return { ...(await db().assignmentItem.findUniqueOrThrow({ where })), ...effects };
}
