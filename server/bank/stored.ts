import { db } from "../database/client";

/** What the engine computed under `key`, on this server or another, computing it if none has. */
export async function stored<T>(key: string, compute: () => Promise<T>): Promise<T> {
  const found = await db().prepared.findUnique({ where: { key }, select: { data: true } });
  if (found) return JSON.parse(found.data) as T;
  const value = await compute();
  await db().prepared.createMany({
    data: { key, data: JSON.stringify(value) },
    skipDuplicates: true,
  });
  return value;
}
