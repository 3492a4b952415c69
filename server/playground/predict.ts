import { findDivergence } from "@/engine/diagnosis/divergence";
import { sharedEngine } from "@/engine/engine";
import type { Run } from "@/engine/types";
import { AnswerError } from "@/exercises/errors";
import { programJudge } from "@/exercises/judge-program";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { Judgement } from "@/exercises/types";
import type { Divergence } from "@/engine/diagnosis/types";
import { explainDiagnosis, type Explanation } from "../bank/explanations";
import { invalid } from "../http/errors";
import { loadLearner } from "../progress/history";
import type { Client } from "./access";
import { admitRun, type PlaygroundRun, traceProgram } from "./run";

export interface JudgedPrediction extends Omit<Judgement, "diagnosis" | "score"> {
  /** Best first. Empty when no belief gives the answer. */
  explanations: Explanation[];
  divergence: Divergence | null;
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

/** Nothing is stored: the learner chose the program, so the answer is no evidence of mastery. */
export async function predictProgram(
  client: Client,
  pasted: string,
  answer: OutputAnswer,
): Promise<PredictedRun> {
  const job = await admitRun(client);
  const traced = await traceProgram(pasted, job);
  const { source, run } = traced;
  if (!hasResult(run)) return { ...traced, judged: null };

  const { beliefs } = await loadLearner(client.viewer?.id ?? null, new Date());
  const history = Object.fromEntries(
    Object.entries(beliefs).map(([id, { probability }]) => [id, probability]),
  );
  const { judge } = await programJudge(sharedEngine(), source, { ...job, run });
  const { verdict, advice, parts, firstDifference, diagnosis } = await judge(answer, history).catch(
    (error: unknown) => {
      throw error instanceof AnswerError ? invalid(error.message, "answer") : error;
    },
  );
  const [best] = diagnosis;
  const explanations = await explainDiagnosis(diagnosis);
  const divergence = best ? await findDivergence(sharedEngine(), source, best, job) : null;
  return {
    ...traced,
    judged: { verdict, advice, parts, firstDifference, explanations, divergence },
  };
}
