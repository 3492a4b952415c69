import { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { queryRows } from "../database/rows";
import { missing } from "../http/errors";

const ownTextRow = z.object({
  id: z.string(),
  current: z.string().nullable(),
  draft: z.string().nullable(),
  archived: z.boolean(),
  changedAt: z.date(),
});

/** One of a teacher's exercises. It has a usable text, a draft, or both. */
export type OwnText = z.infer<typeof ownTextRow>;

/** Last changed first. */
export function ownTexts(author: Viewer, id: string | null = null): Promise<OwnText[]> {
  return queryRows(
    ownTextRow,
    `SELECT id, x.markdown AS current, d.markdown AS draft, x."archivedAt" IS NOT NULL AS archived,
       greatest(x."createdAt", d."updatedAt") AS "changedAt"
     FROM (
       SELECT e.id, e."archivedAt", v.markdown, v."createdAt"
       FROM "Exercise" e JOIN "ExerciseVersion" v ON v.id = e."currentVersionId"
       WHERE e."ownerId" = $1
     ) x
     FULL JOIN (SELECT * FROM "ExerciseDraft" WHERE "ownerId" = $1) d USING (id)
     WHERE $2::text IS NULL OR id = $2
     ORDER BY "changedAt" DESC, id`,
    [author.id, id],
  );
}

export async function requireOwn(author: Viewer, id: string): Promise<OwnText> {
  const [own] = await ownTexts(author, id);
  if (!own) throw missing("exercise");
  return own;
}

/** What its author last wrote. */
export function latestText({ draft, current }: OwnText): string {
  return draft ?? current ?? "";
}

/** Sets and assignments that hold an archived exercise keep it. It is only no longer offered. */
export async function archiveExercise(
  author: Viewer,
  id: string,
  archivedAt: Date | null,
): Promise<void> {
  const { count } = await db().exercise.updateMany({
    where: { id, ownerId: author.id },
    data: { archivedAt },
  });
  if (count === 0) throw missing("exercise");
}

export async function discardDraft(author: Viewer, id: string): Promise<void> {
  const { count } = await db().exerciseDraft.deleteMany({ where: { id, ownerId: author.id } });
  if (count === 0) throw missing("draft");
}
