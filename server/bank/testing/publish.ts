import { parseExercise } from "@/exercises/parse";
import { db } from "../../database/client";
import { versionRow } from "../versions";

/** Makes `markdown` the current version of a teacher's exercise, and gives the version's id. */
export async function publish(id: string, ownerId: string, markdown: string): Promise<string> {
  const { exercise, problems } = parseExercise(markdown);
  if (!exercise) throw new Error(problems[0]?.message);
  const version = versionRow(id, markdown, exercise);
  const data = { id, ownerId, currentVersionId: version.id };
  await db().exercise.upsert({ where: { id }, create: data, update: data });
  await db().exerciseVersion.create({ data: version });
  return version.id;
}
