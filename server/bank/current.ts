import { db } from "../database/client";
import { missing } from "../http/errors";
import { courseBank } from "./course";

export async function currentVersionId(exerciseId: string): Promise<string> {
  const builtIn = (await courseBank()).find(({ id }) => id === exerciseId);
  if (builtIn) return builtIn.versionId;
  const exercise = await db().exercise.findUnique({ where: { id: exerciseId } });
  if (!exercise) throw missing("exercise");
  return exercise.currentVersionId;
}
