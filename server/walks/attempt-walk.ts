import type { Hypothesis } from "@/engine/diagnosis/types";
import { sharedEngine } from "@/engine/engine";
import type { JobOptions } from "@/engine/types";
import type { Finding, Mismatch } from "@/engine/walk/types";
import { planWalk, rivalsAmong, type Walk } from "@/engine/walk/walk";
import { preparedKey } from "@/exercises/prepare";
import { imaginedRun, mismatchOf } from "@/exercises/walk";
import type { Viewer } from "../accounts/viewer";
import { exerciseJob } from "../attempts/learner-code";
import { diagnosisOf } from "../attempts/outcome";
import { requireVisible } from "../attempts/review";
import { memo } from "../bank/memo";
import type { RenderedVariant } from "../bank/rendered-variant";
import { stored } from "../bank/stored";
import { db } from "../database/client";
import { conflict, notAllowed } from "../http/errors";
import { requireStage } from "./choices";
import { explanationOf, findingOf } from "./settled";
import type { WalkReply } from "./types";

const walks = memo<Walk | null>("walks", 100);

function walkFor(
  { variant, prepared }: RenderedVariant,
  mismatch: Mismatch,
  diagnosis: Hypothesis[],
  job: JobOptions,
): Promise<Walk | null> {
  const program = preparedKey(variant);
  return walks(JSON.stringify([program, mismatch, diagnosis]), async () => {
    const rivals = await rivalsAmong(diagnosis, (hypothesis) =>
      stored(JSON.stringify(["imagined", program, hypothesis.beliefs]), () =>
        imaginedRun(sharedEngine(), prepared, hypothesis, job),
      ),
    );
    return planWalk({ source: prepared.script, trace: prepared.trace, mismatch, rivals });
  });
}

/** Once the learner has seen the finding, a second walk would say nothing of what they believed. */
async function storeFirst(
  attempt: { id: string; explanations: string[] },
  { standing, ...finding }: Finding,
): Promise<void> {
  await db().walk.createMany({
    data: {
      attemptId: attempt.id,
      line: finding.line,
      finding: JSON.stringify(finding),
      explanations: standing?.map(explanationOf) ?? attempt.explanations,
      confirmed: finding.confirmed,
    },
    skipDuplicates: true,
  });
}

/** The next question of the walk through an attempt of the viewer's own, or its end. */
export async function walkAttempt(
  viewer: Viewer,
  id: string,
  choices: readonly number[],
  now: Date,
): Promise<WalkReply> {
  const { attempt, rendered, shown } = await requireVisible(viewer, id, now);
  if (attempt.userId !== viewer.id) throw notAllowed("Only whoever answered can take this walk.");
  // Before any word on whether there is a walk, which would give the verdict away.
  if (shown !== "everything") throw conflict("The walk opens when the explanation does.");
  if (attempt.walk) {
    const finding = findingOf(attempt.walk);
    return { observation: null, finding, ...(await diagnosisOf(attempt, rendered)) };
  }
  const isWrong = attempt.verdict === "WRONG" && !attempt.regrade;
  const mismatch = isWrong ? mismatchOf(rendered.question, attempt.detail) : null;
  const walk =
    mismatch && (await walkFor(rendered, mismatch, attempt.diagnosis, exerciseJob(viewer)));
  if (!walk) throw conflict("Only a wrong prediction has a walk.");

  const stage = requireStage(walk, choices);
  const { observation } = walk;
  if ("question" in stage) return { observation, ...stage };
  await storeFirst(attempt, stage.finding);
  return { ...(await walkAttempt(viewer, id, choices, now)), observation };
}
