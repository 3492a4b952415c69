import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtAssignment } from "../classes/access";
import { findEnrollment } from "../classes/enrollment";
import { db } from "../database/client";
import type { ScoreOverride } from "../database/generated/client";
import { changeGrades } from "../history/change-grades";
import { actOn, type Change } from "../history/record";
import { invalid } from "../http/errors";
import type { newOverride } from "./inputs";
import { requireTaughtItem, type TaughtItem } from "./items";

export type NamedOverride = ScoreOverride & { name: string };

export async function listOverrides(
  viewer: Viewer,
  assignmentId: string,
): Promise<NamedOverride[]> {
  await requireTaughtAssignment(viewer, assignmentId);
  const overrides = await db().scoreOverride.findMany({
    where: { item: { assignmentId } },
    include: { user: { select: { name: true } } },
    orderBy: { createdAt: "desc" },
  });
  return overrides.map(({ user, ...override }) => ({ ...override, name: user.name }));
}

function overrideChanges(
  { title: about }: TaughtItem,
  userId: string,
  before: ScoreOverride | null,
  after: ScoreOverride | null,
): Change[] {
  return [
    { userId, about, field: "override", before: before?.points, after: after?.points },
    { userId, about, field: "reason", before: before?.reason, after: after?.reason },
  ];
}

export async function overrideScore(
  viewer: Viewer,
  assignmentId: string,
  { itemId, userId, points, reason }: z.infer<typeof newOverride>,
  now = new Date(),
): Promise<void> {
  const item = await requireTaughtItem(viewer, assignmentId, itemId);
  if (!(await findEnrollment(item.assignment.classId, userId))?.joinedAt)
    throw invalid("That learner is not in this class.", "userId");
  if (points > item.points)
    throw invalid(`The most that this exercise can give is ${item.points}.`, "points");
  const score = { points, reason, createdAt: now };
  const where = { itemId_userId: { itemId, userId } };
  const act = { ...actOn(item.assignment, viewer, "override.set", now), userIds: [userId] };
  await changeGrades(act, async (tx) => {
    const before = await tx.scoreOverride.findUnique({ where });
    const create = { itemId, userId, ...score };
    const after = await tx.scoreOverride.upsert({ where, create, update: score });
    return overrideChanges(item, userId, before, after);
  });
}

export async function withdrawOverride(
  viewer: Viewer,
  assignmentId: string,
  { itemId, userId }: { itemId: string; userId: string },
  now = new Date(),
): Promise<void> {
  const item = await requireTaughtItem(viewer, assignmentId, itemId);
  const act = { ...actOn(item.assignment, viewer, "override.withdraw", now), userIds: [userId] };
  await changeGrades(act, async (tx) => {
    const before = await tx.scoreOverride.findFirst({ where: { itemId, userId } });
    await tx.scoreOverride.deleteMany({ where: { itemId, userId } });
    return overrideChanges(item, userId, before, null);
  });
}
