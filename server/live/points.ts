import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireRunningClass } from "../classes/access";
import { requireSections } from "../classes/sections";
import { db } from "../database/client";
import { actOn, recordAct } from "../history/record";
import { conflict } from "../http/errors";
import type { participationPoints } from "./inputs";
import { requireOwnRound } from "./round";

const REASON = "Took part in the live round";

/** The members who were not expected, and did not vote. */
async function excusedFrom(
  roundId: string,
  classId: string,
  sections: string[],
): Promise<{ userId: string }[]> {
  if (sections.length === 0) return [];
  const expected = { sectionIds: { hasSome: await requireSections(classId, sections) } };
  const voted = { liveParts: { some: { roundId, votes: { some: {} } } } };
  return db().enrollment.findMany({
    where: { classId, status: { not: "REMOVED" }, NOT: [expected, { user: voted }] },
    select: { userId: true },
  });
}

/**
 * Makes a closed assignment with one item for each exercise that was asked, and gives the item's
 * point to each member who voted on it, right or wrong. So every export treats it like any other.
 */
export async function givePoints(
  viewer: Viewer,
  id: string,
  { points: gradebookPoints, sections }: z.infer<typeof participationPoints>,
  now: Date,
): Promise<{ assignmentId: string }> {
  const { classId, phase, title, createdAt } = await requireOwnRound(viewer, id);
  if (!classId) throw conflict("This round has no class, so nobody can get points.");
  if (phase !== "ENDED") throw conflict("End the round first.");
  await requireRunningClass(viewer, classId);
  const isMember = { user: { enrollments: { some: { classId } } } };
  const asked = await db().liveQuestion.findMany({
    where: { roundId: id, votes: { some: { participant: isMember } } },
    orderBy: { position: "asc" },
    select: {
      version: { select: { id: true, exerciseId: true } },
      votes: {
        where: { participant: isMember },
        select: { participant: { select: { userId: true } } },
      },
    },
  });
  if (asked.length === 0) throw conflict("No member of the class voted in this round.");
  const versions = [...new Map(asked.map(({ version }) => [version.id, version])).values()];
  const items = versions.map(({ id: versionId, exerciseId }, position) => {
    const votes = asked.flatMap((question) =>
      question.version.id === versionId ? question.votes : [],
    );
    const voters = [...new Set(votes.flatMap(({ participant }) => participant.userId ?? []))];
    const data = voters.map((userId) => ({ userId, points: 1, reason: REASON, createdAt: now }));
    return { exerciseId, versionId, position, overrides: { createMany: { data } } };
  });
  const excused = await excusedFrom(id, classId, sections);

  return db().$transaction(async (tx) => {
    const assignment = await tx.assignment.create({
      data: {
        classId,
        title: `Live: ${title}`.slice(0, 120).toWellFormed(),
        gradebookPoints,
        opensAt: createdAt,
        dueAt: now,
        closesAt: now,
        maxAttempts: 1,
        items: { create: items },
        excusals: { createMany: { data: excused } },
      },
    });
    const { count } = await tx.liveRound.updateMany({
      where: { id, assignmentId: null },
      data: { assignmentId: assignment.id },
    });
    if (count === 0) throw conflict("This round already counts for points.");
    await recordAct(tx, actOn(assignment, viewer, "override.set", now), [
      { field: "gradebookPoints", before: null, after: gradebookPoints },
      { field: "reason", before: null, after: REASON },
      ...excused.map(({ userId }) => ({
        userId,
        field: "excused" as const,
        before: false,
        after: true,
      })),
    ]);
    return { assignmentId: assignment.id };
  });
}
