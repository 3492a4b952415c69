import { createHash } from "node:crypto";
import { resultsVersion } from "@/exercises/results-version";
import { db } from "../database/client";

/**
 * What the engine computed for `subject`, on this server or another, computing it if none has.
 * The code's version is part of the key, so an upgrade never serves an older result.
 */
export async function stored<T>(subject: string, compute: () => Promise<T>): Promise<T> {
  const key = createHash("sha256").update(`${resultsVersion()} ${subject}`).digest("hex");
  const found = await db().prepared.findUnique({ where: { key }, select: { data: true } });
  if (found) return JSON.parse(found.data) as T;
  const value = await compute();
  await db().prepared.createMany({
    data: { key, data: JSON.stringify(value) },
    skipDuplicates: true,
  });
  return value;
}
