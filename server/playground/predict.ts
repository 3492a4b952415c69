import { z } from "zod";
import { findDivergence } from "@/engine/diagnosis/divergence";
import type { History } from "@/engine/diagnosis/rank";
import type { Divergence } from "@/engine/diagnosis/types";
import { sharedEngine } from "@/engine/engine";
import type { JobOptions, Run } from "@/engine/types";
import { programJudge } from "@/exercises/judge-program";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { Judgement } from "@/exercises/types";
import { refuseBadAnswer } from "../attempts/judge";
import { explainDiagnosis, type Explanation } from "../bank/explanations";
import { loadBeliefChances } from "../progress/history";
import type { WalkOffer } from "../walks/types";
import type { Client } from "./access";
import { admitRun, type PlaygroundRun, traceProgram } from "./run";
import { programSchema } from "./source";

export const predictionSchema = programSchema.extend({
  answer: z.object({ text: z.string(), exception: z.string().nullable().default(null) }),
});

export type Prediction = z.infer<typeof predictionSchema>;

export interface JudgedPrediction extends Omit<Judgement, "diagnosis" | "score"> {
  /** Best first. Empty when no belief gives the answer. */
  explanations: Explanation[];
  divergence: Divergence | null;
  walk: WalkOffer | null;
}

export interface PredictedRun extends PlaygroundRun {
  /** Null when the program did not start or was stopped: there is then nothing to be right about. */
  judged: JudgedPrediction | null;
}

function hasResult({ error, limit, unsupported }: Run): boolean {
  if (unsupported) return false;
  if (error) return !/^(Syntax|Indentation|Tab|ModuleNotFound)Error$/.test(error.type);
  return limit === null || limit === "steps";
}

/** `judgement` is null when there is nothing to be right about. */
export async function judgePrediction(
  { source: pasted, answer }: Prediction,
  job: JobOptions,
  history: History = {},
): Promise<{ traced: PlaygroundRun; judgement: Judgement | null }> {
  const traced = await traceProgram(pasted, job);
  const { source, run } = traced;
  if (!hasResult(run)) return { traced, judgement: null };
  const { judge } = await programJudge(sharedEngine(), source, { ...job, run });
  return { traced, judgement: await judge(answer, history).catch(refuseBadAnswer) };
}

/** Nothing is stored: the learner chose the program, so the answer is no evidence of mastery. */
export async function predictProgram(
  client: Client,
  pasted: string,
  answer: OutputAnswer,
  input = "",
): Promise<PredictedRun> {
  const job = await admitRun(client, input);
  const history = await loadBeliefChances(client.viewer?.id ?? null, new Date());
  const prediction = { source: pasted, input, answer };
  const { traced, judgement } = await judgePrediction(prediction, job, history);
  if (!judgement) return { ...traced, judged: null };

  const { verdict, advice, parts, firstDifference, diagnosis } = judgement;
  const [best] = diagnosis;
  const explanations = await explainDiagnosis(diagnosis);
  const divergence = best ? await findDivergence(sharedEngine(), traced.source, best, job) : null;
  const canWalk = verdict === "wrong" && traced.trace.steps.length > 0;
  const walk = canWalk
    ? { address: "/api/playground/walk", body: prediction, finding: null }
    : null;
  return {
    ...traced,
    judged: { verdict, advice, parts, firstDifference, explanations, divergence, walk },
  };
}
