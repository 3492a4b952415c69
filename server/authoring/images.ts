import { findStoredName, imagesIn, nameImage } from "@/exercises/format/images";
import { db } from "../database/client";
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

/** The stored images that some texts show, to go with them in an export. */
export function imagesOf(texts: string[]): Promise<{ name: string; bytes: Uint8Array }[]> {
  const names = texts.flatMap(imagesIn).flatMap(({ path }) => findStoredName(path) ?? []);
  return db().image.findMany({ where: { name: { in: names } }, orderBy: { name: "asc" } });
}
