import { sharedEngine } from "@/engine/engine";
import type { JobOptions } from "@/engine/types";
import { checkExercise, type CheckedExercise } from "@/exercises/check/check";
import type { Exercise } from "@/exercises/exercise";
import { variantOf } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { versionRow } from "../bank/versions";
import type { Prisma } from "../database/generated/client";
import { storable } from "../http/body";

/** An author's runs wait behind the answers of learners. */
export function jobOf(author: Viewer): JobOptions {
  return { priority: "playground", owner: author.id };
}

export function vet(author: Viewer, markdown: string): Promise<CheckedExercise> {
  return checkExercise(sharedEngine(), markdown, jobOf(author));
}

export function isFit(
  checked: CheckedExercise,
): checked is CheckedExercise & { exercise: Exercise } {
  return checked.exercise !== null && checked.problems.length === 0;
}

/** Makes checked text the current version of the author's exercise `id`, which may be new. */
export async function publish(
  tx: Prisma.TransactionClient,
  author: Viewer,
  id: string,
  markdown: string,
  { exercise, detects, groups }: CheckedExercise & { exercise: Exercise },
): Promise<void> {
  const title = storable(variantOf(exercise, 0).title);
  const version = { ...versionRow(id, markdown, exercise), title, profile: { detects, groups } };
  await tx.exercise.upsert({
    where: { id },
    create: { id, ownerId: author.id, currentVersionId: version.id },
    update: { currentVersionId: version.id },
  });
  await tx.exerciseVersion.createMany({ data: version, skipDuplicates: true });
}
