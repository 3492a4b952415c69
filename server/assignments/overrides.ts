import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtAssignment } from "../classes/access";
import { findEnrollment } from "../classes/enrollment";
import { db } from "../database/client";
import type { ScoreOverride } from "../database/generated/client";
import { invalid } from "../http/errors";
import type { newOverride } from "./inputs";
import { requireTaughtItem } from "./items";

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

export async function overrideScore(
  viewer: Viewer,
  assignmentId: string,
  { itemId, userId, points, reason }: z.infer<typeof newOverride>,
  now = new Date(),
): Promise<void> {
  const { classId } = await requireTaughtAssignment(viewer, assignmentId);
  const item = await requireTaughtItem(viewer, assignmentId, itemId);
  if (!(await findEnrollment(classId, userId))?.joinedAt)
    throw invalid("That learner is not in this class.", "userId");
  if (points > item.points)
    throw invalid(`The most that this exercise can give is ${item.points}.`, "points");
  const score = { points, reason, createdAt: now };
  await db().scoreOverride.upsert({
    where: { itemId_userId: { itemId, userId } },
    create: { itemId, userId, ...score },
    update: score,
  });
}

export async function withdrawOverride(
  viewer: Viewer,
  assignmentId: string,
  { itemId, userId }: { itemId: string; userId: string },
): Promise<void> {
  await requireTaughtItem(viewer, assignmentId, itemId);
  await db().scoreOverride.deleteMany({ where: { itemId, userId } });
}
