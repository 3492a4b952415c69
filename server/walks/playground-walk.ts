import { believedTrace, findDivergence } from "@/engine/diagnosis/divergence";
import type { Diagnosis } from "@/engine/diagnosis/types";
import { sharedEngine } from "@/engine/engine";
import { planWalk, rivalsAmong, type Walk } from "@/engine/walk/walk";
import { outputMismatch } from "@/exercises/walk";
import { explainDiagnosis } from "../bank/explanations";
import { memo } from "../bank/memo";
import { conflict } from "../http/errors";
import { type Client, requireOpenTo } from "../playground/access";
import { judgePrediction, type Prediction } from "../playground/predict";
import { admitRun } from "../playground/run";
import { requireStage } from "./choices";
import type { WalkReply } from "./types";

interface Planned {
  walk: Walk;
  source: string;
  diagnosis: Diagnosis;
}

/** Few, since a pasted program's traces can be large. They spare each tap a run of the program. */
const planned = memo<Planned | null>("playground walks", 20);

async function plan(client: Client, prediction: Prediction): Promise<Planned | null> {
  const job = await admitRun(client, prediction.input);
  const { traced, judgement } = await judgePrediction(prediction, job);
  if (judgement?.verdict !== "wrong") return null;
  const { source, trace } = traced;
  const { diagnosis } = judgement;
  const rivals = await rivalsAmong(diagnosis, (hypothesis) =>
    believedTrace(sharedEngine(), source, hypothesis, job),
  );
  const walk = planWalk({ source, trace, mismatch: outputMismatch(judgement), rivals });
  return walk && { walk, source, diagnosis };
}

/** The walk through a prediction in the playground. Like the prediction, it is not stored. */
export async function walkProgram(
  client: Client,
  prediction: Prediction,
  choices: readonly number[],
): Promise<WalkReply> {
  await requireOpenTo(client.viewer);
  const found = await planned(JSON.stringify(prediction), () => plan(client, prediction));
  if (!found) throw conflict("Only a wrong prediction of a program that runs has a walk.");
  const stage = requireStage(found.walk, choices);
  const { observation } = found.walk;
  if ("question" in stage) return { observation, ...stage };

  const { standing, ...finding } = stage.finding;
  const diagnosis = standing ?? found.diagnosis;
  const [best] = diagnosis;
  const divergence =
    best &&
    (await findDivergence(
      sharedEngine(),
      found.source,
      best,
      await admitRun(client, prediction.input),
    ));
  const explanations = await explainDiagnosis(diagnosis);
  return { observation, finding, explanations, divergence: divergence ?? null };
}
