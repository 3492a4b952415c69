import { sharedEngine } from "@/engine/engine";
import type { JobOptions } from "@/engine/types";
import { checkExercise, type CheckedExercise } from "@/exercises/check/check";
import type { Exercise } from "@/exercises/exercise";
import { declaredId } from "@/exercises/format/settings";
import { variantOf } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { versionRow } from "../bank/versions";
import type { Prisma } from "../database/generated/client";
import { storable } from "../http/body";
import { refuseUnstored } from "./images";
import { ownTexts } from "./own";

export type FitExercise = CheckedExercise & { exercise: Exercise };

/** Not among the playground's runs, which a busy machine starves: someone is waiting to save. */
export function jobOf(author: Viewer): JobOptions {
  return { priority: "graded", owner: author.id };
}

/** What `namesake check` would say of the text, as exercise `id` among the author's others. */
export async function vet(
  author: Viewer,
  markdown: string,
  id: string | null,
  { lenient = false } = {},
): Promise<CheckedExercise> {
  const options = { ...jobOf(author), checkImage: refuseUnstored, lenient };
  const checked = await checkExercise(sharedEngine(), markdown, options);
  const declared = declaredId(markdown);
  const isTaken =
    declared !== null &&
    (await ownTexts(author)).some(
      (other) => other.id !== id && declaredId(other.current ?? "") === declared,
    );
  if (isTaken) {
    const message = `Duplicate id: another of your exercises has the id "${declared}".`;
    checked.problems.unshift({ line: checked.exercise?.lines.id ?? 1, message });
  }
  return checked;
}

export function isFit(checked: CheckedExercise): checked is FitExercise {
  return checked.exercise !== null && checked.problems.length === 0;
}

/** Makes checked text the current version of the author's exercise `id`, which may be new. */
export async function publish(
  tx: Prisma.TransactionClient,
  author: Viewer,
  id: string,
  markdown: string,
  { exercise, detects, groups }: FitExercise,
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
