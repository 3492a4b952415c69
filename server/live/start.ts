import type { z } from "zod";
import { nearTwinOf } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { isPracticeVariant } from "../attempts/variant-choice";
import type { Version } from "../bank/versions";
import { requireRunningClass } from "../classes/access";
import { newJoinCode } from "../classes/join-code";
import { db } from "../database/client";
import type { newRound } from "./inputs";
import { renderQuestionOf } from "./round";
import { describeSource, versionsOf } from "./source";

const CODE_LENGTH = 6;

/** Only variants of practice are asked, so that a reveal shows no key that is kept for assignments. */
function questionsOn({ id: versionId, exercise, variants }: Version) {
  const twin = nearTwinOf(exercise, 0) ?? 1;
  const hasTwin = isPracticeVariant(twin, variants);
  return [
    { versionId, variant: 0, isTwin: false },
    ...(hasTwin ? [{ versionId, variant: twin, isTwin: true }] : []),
  ];
}

export async function startRound(
  viewer: Viewer,
  { source, classId, openToAll }: z.infer<typeof newRound>,
  now: Date,
): Promise<{ id: string; code: string }> {
  if (classId) await requireRunningClass(viewer, classId);
  const title = await describeSource(viewer, source);
  const questions = (await versionsOf(viewer, source, now))
    .flatMap(questionsOn)
    .map((question, position) => ({ ...question, position }));
  if (questions[0]) await renderQuestionOf(questions[0]);
  let code: string;
  do code = newJoinCode(CODE_LENGTH);
  while ((await db().liveRound.count({ where: { code } })) > 0);
  const { id } = await db().liveRound.create({
    data: {
      hostId: viewer.id,
      classId: classId || null,
      title,
      code,
      createdAt: now,
      openToAll: openToAll || !classId,
      questions: { createMany: { data: questions } },
    },
  });
  return { id, code };
}
