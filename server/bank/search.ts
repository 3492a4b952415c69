import type { Profile } from "@/exercises/types";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { usableBy } from "./access";
import { courseBank, type BankEntry } from "./course";
import { requireVersion } from "./versions";

export interface BankQuery {
  topic?: string;
  kind?: string;
  misconception?: string;
  /** Words that must all be in the exercise's text, in any letter case. */
  text?: string;
}

async function teachersEntries(viewer: Viewer): Promise<BankEntry[]> {
  const exercises = await db().exercise.findMany({
    where: { builtIn: false, archivedAt: null, ...usableBy(viewer) },
    orderBy: { createdAt: "desc" },
    include: { versions: { select: { id: true, profile: true } } },
  });
  return Promise.all(
    exercises.map(async ({ id, currentVersionId: versionId, versions }) => {
      const { exercise, variants } = await requireVersion(versionId);
      const { title, topic, kind, level } = exercise;
      const profile = versions.find((version) => version.id === versionId)
        ?.profile as Profile | null;
      return { id, title, topic, kind, level, versionId, builtIn: false, variants, profile };
    }),
  );
}

/** The teacher's own exercises, newest first, and then the course. An empty field matches all. */
export async function searchBank(viewer: Viewer, query: BankQuery = {}): Promise<BankEntry[]> {
  const { topic, kind, misconception, text = "" } = query;
  const entries = [...(await teachersEntries(viewer)), ...(await courseBank())].filter(
    (entry) =>
      (!topic || entry.topic === topic) &&
      (!kind || entry.kind === kind) &&
      (!misconception || entry.profile?.detects.some((id) => id === misconception)),
  );
  const words = text.toLowerCase().match(/\S+/g);
  if (!words) return entries;
  const versions = await Promise.all(entries.map(({ versionId }) => requireVersion(versionId)));
  return entries.filter((_, index) => {
    const markdown = versions[index]?.markdown.toLowerCase();
    return words.every((word) => markdown?.includes(word));
  });
}
