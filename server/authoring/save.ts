import { EngineBusyError } from "@/engine/engine";
import type { Problem } from "@/exercises/types";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { latestText, requireOwn } from "./own";
import { isFit, publish, vet } from "./vet";

export interface Saved {
  id: string;
  /** With any, the text is kept as a draft and learners get what they got before. */
  problems: Problem[];
}

/** Stores text unchecked. The caller has made sure that `id` is the author's. */
export async function keepDraft(
  author: Viewer,
  id: string | null,
  markdown: string,
): Promise<string> {
  const data = { ownerId: author.id, markdown };
  if (id === null) return (await db().exerciseDraft.create({ data })).id;
  await db().exerciseDraft.upsert({ where: { id }, create: { id, ...data }, update: data });
  return id;
}

async function promote(author: Viewer, id: string, markdown: string): Promise<Saved> {
  let checked;
  try {
    checked = await vet(author, markdown, id);
  } catch (error) {
    if (!(error instanceof EngineBusyError)) throw error;
    const message = "The server was too busy to check it. Save again in a moment.";
    return { id, problems: [{ line: null, message }] };
  }
  if (!isFit(checked)) return { id, problems: checked.problems };
  await db().$transaction(async (tx) => {
    // If the draft has changed meanwhile, the later save decides.
    const { count } = await tx.exerciseDraft.deleteMany({ where: { id, markdown } });
    if (count > 0) await publish(tx, author, id, markdown, checked);
  });
  return { id, problems: [] };
}

/** The text is stored before it is run, so nothing that happens in the check can lose it. */
export async function saveExercise(
  author: Viewer,
  id: string | null,
  markdown: string,
): Promise<Saved> {
  if (id !== null) await requireOwn(author, id);
  return promote(author, await keepDraft(author, id, markdown), markdown);
}

/** Checks a stored draft, and makes it the current version if it passes. */
export async function checkDraft(author: Viewer, id: string): Promise<Saved> {
  return promote(author, id, latestText(await requireOwn(author, id)));
}
