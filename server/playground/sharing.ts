import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { missing } from "../http/errors";
import { accountOf, admit, type Client, requireOpenTo } from "./access";
import { type Program, requireProgram } from "./source";

/** A shared program never changes, so that a link in a lesson shows the same thing next year. */
export async function shareProgram(
  client: Client,
  pasted: string,
  input = "",
): Promise<{ id: string; path: string }> {
  await admit(client, "share");
  const { source } = requireProgram(pasted, input);
  const { id } = await db().sharedProgram.create({
    data: { source, input, ownerId: accountOf(client) },
    select: { id: true },
  });
  return { id, path: `/p/${id}` };
}

export async function requireSharedProgram(viewer: Viewer | null, id: string): Promise<Program> {
  await requireOpenTo(viewer);
  const shared = /^[\w-]+$/.test(id)
    ? await db().sharedProgram.findUnique({ where: { id } })
    : null;
  if (!shared) throw missing("program");
  return { source: shared.source, input: shared.input };
}
