import { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtClass } from "../classes/access";
import { queryRows } from "../database/rows";
import { pageOf, type ListQuery, type Paged } from "./paging";
import { classTimelines } from "./timelines";

export interface ExerciseSummary {
  id: string;
  title: string;
  learners: number;
  /** Learners whose first answer was right. */
  right: number;
}

export async function exerciseTitles(ids: string[]): Promise<Map<string, string>> {
  const rows = await queryRows(
    z.object({ id: z.string(), title: z.string() }),
    `SELECT x.id, v.title FROM "Exercise" x
     JOIN "ExerciseVersion" v ON v.id = x."currentVersionId" WHERE x.id = ANY($1)`,
    [ids],
  );
  return new Map(rows.map(({ id, title }) => [id, title]));
}

/** Every exercise that the class has answered, first those that most learners missed. */
export async function exerciseList(
  viewer: Viewer,
  classId: string,
  { page }: ListQuery,
): Promise<Paged<ExerciseSummary>> {
  await requireTaughtClass(viewer, classId);
  const tallies = new Map<string, { learners: number; right: number }>();
  for (const { moments } of await classTimelines(classId)) {
    const seen = new Set<string>();
    for (const { evidence } of moments) {
      const { exerciseId, correct, firstTry } = evidence;
      if (!firstTry || seen.has(exerciseId)) continue;
      seen.add(exerciseId);
      const { learners, right } = tallies.get(exerciseId) ?? { learners: 0, right: 0 };
      tallies.set(exerciseId, { learners: learners + 1, right: right + Number(correct) });
    }
  }
  const titles = await exerciseTitles([...tallies.keys()]);
  const missed = ({ learners, right }: ExerciseSummary) => learners - right;
  const summaries = [...tallies]
    .map(([id, tally]) => ({ id, title: titles.get(id) ?? id, ...tally }))
    .sort((a, b) => missed(b) - missed(a) || a.title.localeCompare(b.title, "en"));
  return pageOf(summaries, page);
}
