import { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireClassView } from "../classes/view";
import { queryRows } from "../database/rows";
import { pageOf, type ListQuery, type Paged } from "./paging";
import { viewedTimelines, type Timeline } from "./timelines";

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

/** Every exercise that these learners have answered, first those that most of them missed. */
export async function exerciseSummaries(
  timelines: readonly Timeline[],
): Promise<ExerciseSummary[]> {
  const tallies = new Map<string, { learners: number; right: number }>();
  for (const { moments } of timelines) {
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
  return [...tallies]
    .map(([id, tally]) => ({ id, title: titles.get(id) ?? id, ...tally }))
    .sort((a, b) => missed(b) - missed(a) || a.title.localeCompare(b.title, "en"));
}

export async function exerciseList(
  viewer: Viewer,
  classId: string,
  { page, section }: ListQuery,
): Promise<Paged<ExerciseSummary>> {
  const view = await requireClassView(viewer, classId, section);
  return pageOf(await exerciseSummaries(await viewedTimelines(view)), page);
}
