import { courseExercises } from "@/exercises/course/load";
import type { Exercise } from "@/exercises/exercise";
import type { Profile } from "@/exercises/types";
import { variantCount } from "@/exercises/variants";
import { db } from "../database/client";
import { versionRow } from "./versions";

const UNPROFILED_RECHECK_MS = 5000;

export interface BankEntry extends Pick<Exercise, "id" | "title" | "topic" | "kind" | "level"> {
  versionId: string;
  builtIn: boolean;
  variants: number;
  /** Null until it is worked out, in the first minutes of a new release. */
  profile: Profile | null;
}

const shared = globalThis as { namesakeBank?: { entries: Promise<BankEntry[]>; until: number } };

function courseVersions(): ReturnType<typeof versionRow>[] {
  return courseExercises().map(({ exercise, markdown }) =>
    versionRow(exercise.id, markdown, exercise),
  );
}

/** Makes the built-in exercises in the database those of this release. Old versions stay. */
export async function syncCourse(): Promise<void> {
  const versions = courseVersions();
  const ids = versions.map(({ exerciseId }) => exerciseId);
  await db().$transaction([
    db().$executeRaw`
      INSERT INTO "Exercise" (id, "builtIn", "currentVersionId")
      SELECT id, true, version FROM unnest(${ids}::text[], ${versions.map(({ id }) => id)}::text[]) AS course (id, version)
      ON CONFLICT (id) DO UPDATE SET "currentVersionId" = excluded."currentVersionId", "archivedAt" = NULL
      WHERE "Exercise"."builtIn"`,
    db().exerciseVersion.createMany({ data: versions, skipDuplicates: true }),
    db().exercise.updateMany({
      where: { builtIn: true, archivedAt: null, id: { notIn: ids } },
      data: { archivedAt: new Date() },
    }),
  ]);
  shared.namesakeBank = undefined;
}

async function readBank(): Promise<BankEntry[]> {
  const rows = await db().exerciseVersion.findMany({
    where: { id: { in: courseVersions().map(({ id }) => id) } },
    select: { id: true, exerciseId: true, profile: true },
  });
  const byExercise = new Map(rows.map((row) => [row.exerciseId, row]));
  return courseExercises().flatMap(({ exercise }) => {
    const { id, title, topic, kind, level } = exercise;
    const row = byExercise.get(id);
    if (!row) return [];
    const profile = row.profile as Profile | null;
    const variants = variantCount(exercise);
    return { id, title, topic, kind, level, versionId: row.id, builtIn: true, variants, profile };
  });
}

/** The built-in exercises, in the course's order. */
export function courseBank(): Promise<BankEntry[]> {
  if (shared.namesakeBank && Date.now() < shared.namesakeBank.until)
    return shared.namesakeBank.entries;
  const bank = (shared.namesakeBank = {
    entries: readBank(),
    until: Date.now() + UNPROFILED_RECHECK_MS,
  });
  bank.entries.then(
    (entries) => {
      if (entries.length > 0 && entries.every(({ profile }) => profile)) bank.until = Infinity;
    },
    () => (bank.until = 0),
  );
  return bank.entries;
}
