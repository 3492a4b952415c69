import { TOPICS } from "@/exercises/course/curriculum";
import type { KindId } from "@/exercises/exercise";
import { parseExercise } from "@/exercises/parse";
import { variantCount, variantOf } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { latestText, ownTexts, type OwnText } from "./own";

export interface OwnExercise extends Pick<OwnText, "id" | "archived" | "changedAt"> {
  title: string;
  /** Null for a draft of which too little can be read. */
  kind: KindId | null;
  topic: string | null;
  variants: number;
  usable: boolean;
  hasDraft: boolean;
  openReports: number;
}

export function describeText(
  markdown: string,
): Pick<OwnExercise, "title" | "kind" | "topic" | "variants"> {
  const { exercise } = parseExercise(markdown);
  if (!exercise) {
    const title = /^#+ +(\S.{0,199})/m.exec(markdown)?.[1] ?? "Untitled";
    return { title, kind: null, topic: null, variants: 0 };
  }
  return {
    title: variantOf(exercise, 0).title.slice(0, 200),
    kind: exercise.kind,
    topic: TOPICS.find(({ id }) => id === exercise.topic)?.title ?? null,
    variants: variantCount(exercise),
  };
}

/** The author's exercises whose text has every word of `search`, in any letter case. */
export async function listOwn(author: Viewer, search = ""): Promise<OwnExercise[]> {
  const words = search.toLowerCase().match(/\S+/g) ?? [];
  const reports = await db().exerciseReport.groupBy({
    by: ["exerciseId"],
    where: { exercise: { ownerId: author.id }, resolvedAt: null },
    _count: true,
  });
  return (await ownTexts(author))
    .filter(({ current, draft }) => {
      const text = [current, draft].join("\n").toLowerCase();
      return words.every((word) => text.includes(word));
    })
    .map((own) => ({
      ...describeText(own.current ?? latestText(own)),
      id: own.id,
      archived: own.archived,
      changedAt: own.changedAt,
      usable: own.current !== null,
      hasDraft: own.draft !== null,
      openReports: reports.find(({ exerciseId }) => exerciseId === own.id)?._count ?? 0,
    }));
}
