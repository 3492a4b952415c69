import { findStoredName, imagesIn, nameImage } from "@/exercises/format/images";
import { db } from "../database/client";
import type { Prisma } from "../database/generated/client";
import { invalid, missing } from "../http/errors";

/** Gives the image's stored name. The same bytes are stored once. */
export async function storeImage(file: string, bytes: Uint8Array): Promise<string> {
  const named = nameImage(bytes);
  if ("refusal" in named) throw invalid(`${file.slice(0, 100)} cannot be used. ${named.refusal}`);
  const data = { name: named.name, bytes: new Uint8Array(bytes) };
  await db().image.createMany({ data, skipDuplicates: true });
  return named.name;
}

export async function requireImage(name: string): Promise<Uint8Array> {
  const image = await db().image.findUnique({ where: { name } });
  if (!image) throw missing("image");
  return image.bytes;
}

export async function refuseUnstored(path: string): Promise<string | null> {
  const name = findStoredName(path);
  const isStored = name !== null && (await db().image.count({ where: { name } })) > 0;
  return isStored ? null : "It is missing: choose Add an image in the editor, or import it.";
}

function storedNamesIn(texts: string[]): string[] {
  return texts.flatMap(imagesIn).flatMap(({ path }) => findStoredName(path) ?? []);
}

/** The stored images that some texts show, to go with them in an export. */
export function imagesOf(texts: string[]): Promise<{ name: string; bytes: Uint8Array }[]> {
  return db().image.findMany({
    where: { name: { in: storedNamesIn(texts) } },
    orderBy: { name: "asc" },
  });
}

/** The names of the images in an author's drafts, and in any version of their exercises. */
export async function imagesUsedBy(
  tx: Prisma.TransactionClient,
  ownerId: string,
): Promise<string[]> {
  const select = { markdown: true };
  const versions = await tx.exerciseVersion.findMany({ where: { exercise: { ownerId } }, select });
  const drafts = await tx.exerciseDraft.findMany({ where: { ownerId }, select });
  return storedNamesIn([...versions, ...drafts].map(({ markdown }) => markdown));
}

/** An image has no owner, so one that any other text shows must stay. */
export async function deleteUnusedImages(
  tx: Prisma.TransactionClient,
  names: string[],
): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM "Image" i WHERE name = ANY(${names}::text[])
      AND NOT EXISTS (SELECT FROM "ExerciseVersion" WHERE strpos(markdown, i.name) > 0)
      AND NOT EXISTS (SELECT FROM "ExerciseDraft" WHERE strpos(markdown, i.name) > 0)`;
}
