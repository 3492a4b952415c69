import { MISCONCEPTION_IDS } from "@/engine/diagnosis/misconceptions";
import { TOPICS } from "@/exercises/course/curriculum";
import { misconceptionPage } from "@/exercises/course/load";
import { highlight, type HighlightedCode } from "@/exercises/highlight";
import { variantOf } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { searchBank } from "../bank/search";
import { requireVersion } from "../bank/versions";
import { missing } from "../http/errors";

export interface ExercisePreview {
  code: HighlightedCode;
  detects: string[];
}

export async function previewExercise(
  viewer: Viewer,
  exerciseId: string,
): Promise<ExercisePreview> {
  const entry = (await searchBank(viewer)).find(({ id }) => id === exerciseId);
  if (!entry) throw missing("exercise");
  const { exercise } = await requireVersion(entry.versionId);
  return {
    code: highlight(variantOf(exercise, 0).code.trimEnd()),
    detects: entry.profile?.detects ?? [],
  };
}

export function bankLabels(): Record<"topics" | "misconceptions", Record<string, string>> {
  return {
    topics: Object.fromEntries(TOPICS.map(({ id, title }) => [id, title])),
    misconceptions: Object.fromEntries(
      MISCONCEPTION_IDS.map((id) => [id, misconceptionPage(id).title]),
    ),
  };
}
