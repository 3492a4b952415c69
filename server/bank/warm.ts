import { MISCONCEPTION_IDS } from "@/engine/diagnosis/misconceptions";
import { sharedEngine } from "@/engine/engine";
import { resultsVersion } from "@/exercises/results-version";
import { variantOf } from "@/exercises/variants";
import { db } from "../database/client";
import { log } from "../operations/log";
import { courseBank } from "./course";
import { refutationOf } from "./explanations";
import { preparedFor } from "./prepared";
import { requireVersion } from "./versions";

async function profileVersion(id: string): Promise<void> {
  const { exercise } = await requireVersion(id);
  const { profile } = await preparedFor(variantOf(exercise, 0), { priority: "background" });
  await db().exerciseVersion.update({
    where: { id },
    data: { profile: { ...profile }, profiledBy: resultsVersion() },
  });
}

/** The course's order, but each topic's first exercise before any topic's second. */
async function unprofiledVersions(): Promise<string[]> {
  const course = await courseBank();
  const own = await db().exercise.findMany({
    where: { builtIn: false },
    select: { currentVersionId: true },
  });
  const rank = course.map(
    ({ topic }, index) => index - course.findIndex((entry) => entry.topic === topic),
  );
  const wanted = course
    .map(({ versionId }, index) => ({ versionId, rank: rank[index] ?? 0 }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ versionId }) => versionId)
    .concat(own.map(({ currentVersionId }) => currentVersionId));
  const done = await db().exerciseVersion.findMany({
    where: { profiledBy: resultsVersion() },
    select: { id: true },
  });
  const doneIds = new Set(done.map(({ id }) => id));
  return wanted.filter((id) => !doneIds.has(id));
}

/** Works out, behind any learner's work, what each exercise detects. Adaptive practice needs it. */
export async function warmBank(): Promise<void> {
  await sharedEngine().ready();
  for (const id of MISCONCEPTION_IDS) await refutationOf(id);
  for (const id of await unprofiledVersions()) {
    await profileVersion(id).catch((err: unknown) =>
      log.warn({ err, versionId: id }, "exercise not profiled"),
    );
  }
}
