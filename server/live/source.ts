import type { z } from "zod";
import { variantOf } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { archiveExercise, discardDraft } from "../authoring/own";
import { saveExercise } from "../authoring/save";
import { startingText } from "../authoring/starting-text";
import { usableBy } from "../bank/access";
import { searchBank } from "../bank/search";
import { requireVersion, type Version } from "../bank/versions";
import { db } from "../database/client";
import { conflict, invalid, missing } from "../http/errors";
import { requireMisconception } from "../lessons/misconceptions";
import { requireSharedProgram } from "../playground/sharing";
import { chooseReteach } from "../sets/reteach-choice";
import { requireSet } from "../sets/sets";
import type { liveSource } from "./inputs";

export type Source = z.infer<typeof liveSource>;

const ON_A_MISCONCEPTION = 3;
const PROGRAM_TITLE = "A program from the playground";

async function requireUsable(viewer: Viewer, id: string): Promise<Version> {
  const exercise = await db().exercise.findFirst({ where: { id, ...usableBy(viewer) } });
  if (!exercise) throw missing("exercise");
  return requireVersion(exercise.currentVersionId);
}

/** It becomes an archived exercise of the teacher's, so that votes and attempts can refer to it. */
async function versionOfProgram(viewer: Viewer, program: string, now: Date): Promise<Version> {
  const text = await startingText(viewer, { kind: "output", program });
  // The teacher has seen it run, so a result that only CPython promises is no obstacle.
  const markdown = `---\ncpythonOnly: true\n---\n${text.replace(/^# .*/, `# ${PROGRAM_TITLE}`)}`;
  const { id, problems } = await saveExercise(viewer, null, markdown);
  if (problems[0]) {
    await discardDraft(viewer, id);
    throw invalid(`This program cannot be asked. ${problems[0].message}`);
  }
  await archiveExercise(viewer, id, now);
  return requireUsable(viewer, id);
}

/** For the teacher, before the round starts. */
export async function describeSource(viewer: Viewer, source: Source): Promise<string> {
  if (source.set) return (await requireSet(viewer, source.set)).title;
  if (source.misconception) return (await requireMisconception(source.misconception)).title;
  if (source.exercise)
    return variantOf((await requireUsable(viewer, source.exercise)).exercise, 0).title;
  await requireSharedProgram(viewer, source.program ?? "");
  return PROGRAM_TITLE;
}

async function allVersions(viewer: Viewer, source: Source, now: Date): Promise<Version[]> {
  if (source.program) return [await versionOfProgram(viewer, source.program, now)];
  if (source.exercise) return [await requireUsable(viewer, source.exercise)];
  if (source.set) {
    const { items } = await requireSet(viewer, source.set);
    return Promise.all(items.map(({ versionId }) => requireVersion(versionId)));
  }
  const bank = (await searchBank(viewer)).filter(
    ({ kind }) => kind === "output" || kind === "choice",
  );
  const chosen = chooseReteach([source.misconception ?? ""], bank, new Set());
  if (chosen.length === 0)
    throw conflict("No exercise on it is known yet. On a new server, try again in a minute.");
  return Promise.all(chosen.slice(0, ON_A_MISCONCEPTION).map((id) => requireUsable(viewer, id)));
}

/** The exercises to ask, in order. A repair is no prediction, so it is left out. */
export async function versionsOf(viewer: Viewer, source: Source, now: Date): Promise<Version[]> {
  const all = await allVersions(viewer, source, now);
  const predictions = all.filter(({ exercise }) => exercise.kind !== "repair");
  if (predictions.length > 0) return predictions;
  throw invalid("A live round needs an exercise that asks for a prediction. A repair does not.");
}
