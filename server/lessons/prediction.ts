import { z } from "zod";
import { claimSentence, claimsOf } from "@/engine/diagnosis/claims";
import type { Divergence, Hypothesis } from "@/engine/diagnosis/types";
import type { Trace } from "@/engine/trace/types";
import type { Run } from "@/engine/types";
import { FALSE_CLAIMS } from "@/exercises/course/false-claims";
import { lessonPrograms } from "@/exercises/course/lesson";
import type { Variant } from "@/exercises/exercise";
import { renderProse } from "@/exercises/prose";
import { judgeSent } from "../attempts/judge";
import { divergenceFor, preparedFor } from "../bank/prepared";
import { missing } from "../http/errors";
import { asVariant } from "./program";
import { requireTopic } from "./topic";

/** The answer has the `output` kind's form. Null asks to be shown without predicting. */
export const predictionInput = z.object({ answer: z.looseObject({}).nullable() });

export interface Revealed {
  /** Null when there was no prediction. */
  verdict: "correct" | "wrong" | null;
  run: Run;
  trace: Trace;
  explanationHtml: string;
  /** The false claim that the program refutes. */
  refutes: string | null;
  /** The simplest belief that gives a wrong prediction. `others` more give it too. */
  belief: {
    sentence: string;
    lines: number[];
    others: number;
    divergence: Divergence | null;
  } | null;
}

export type PredictionReply = Revealed | { verdict: "slip"; advice: string };

/** Nothing is stored: a prediction made before the explanation is no evidence about a learner. */
export async function judgePrediction(
  topic: string,
  number: number,
  answer: object | null,
): Promise<PredictionReply> {
  const program = lessonPrograms((await requireTopic(topic)).lesson)[number - 1];
  if (program?.type !== "predict") throw missing("program");
  const variant = asVariant(program.source);
  const prepared = await preparedFor(variant);
  const judged = answer && (await judgeSent({ variant, prepared }, answer, { withheld: false }));
  const judgement = judged?.judgement;
  if (judgement?.verdict === "slip") return { verdict: "slip", advice: judgement.advice ?? "" };
  const { run, trace } = prepared;
  return {
    verdict: judgement?.verdict ?? null,
    run,
    trace,
    explanationHtml: renderProse(program.explanation),
    refutes: program.refutes && FALSE_CLAIMS[program.refutes],
    belief: await beliefBehind(variant, judgement?.diagnosis ?? []),
  };
}

async function beliefBehind(
  variant: Variant,
  [best, ...rest]: Hypothesis[],
): Promise<Revealed["belief"]> {
  const sentence = best && claimSentence(best);
  if (!best || !sentence) return null;
  return {
    sentence,
    lines: claimsOf(best).map(({ line }) => line),
    others: rest.length,
    divergence: await divergenceFor(variant, best),
  };
}
