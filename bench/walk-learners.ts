import { believedTrace } from "@/engine/diagnosis/divergence";
import { modelOutcomes } from "@/engine/diagnosis/outcomes";
import { isWholeBelief, rank } from "@/engine/diagnosis/rank";
import type { Hypothesis } from "@/engine/diagnosis/types";
import type { Engine } from "@/engine/engine";
import type { Material } from "@/engine/walk/types";
import { rivalsAmong } from "@/engine/walk/walk";
import { courseExercises } from "@/exercises/course/load";
import { judgeAnswer } from "@/exercises/judge";
import { predictionOf } from "@/exercises/judging/prediction";
import { markPrediction } from "@/exercises/kinds/output";
import { KINDS } from "@/exercises/kinds/registry";
import { prepare } from "@/exercises/prepare";
import { questionOf } from "@/exercises/question";
import { variantOf } from "@/exercises/variants";
import { imaginedRun, mismatchOf, outputMismatch } from "@/exercises/walk";

/** A wrong answer to a program. Each of its rivals is a simulated learner who gives it. */
export interface WrongAnswer extends Material {
  title: string;
}

const soleBeliefs = (hypotheses: Hypothesis[]): Hypothesis[] =>
  rank(hypotheses).filter(isWholeBelief);

export async function answersToPrograms(
  engine: Engine,
  programs: { title: string; source: string }[],
): Promise<WrongAnswer[]> {
  const answers: WrongAnswer[] = [];
  for (const { title, source } of programs) {
    const { trace, ...run } = await engine.trace(source);
    for (const outcome of await modelOutcomes(engine, source, run, { everywhereOnly: true })) {
      const marking = markPrediction(source, predictionOf(run), predictionOf(outcome.run), false);
      if (marking.verdict !== "wrong") continue;
      const rivals = await rivalsAmong(soleBeliefs(outcome.hypotheses), (each) =>
        believedTrace(engine, source, each),
      );
      answers.push({ title, source, trace, mismatch: outputMismatch(marking), rivals });
    }
  }
  return answers;
}

export async function answersToCourse(engine: Engine): Promise<WrongAnswer[]> {
  const answers: WrongAnswer[] = [];
  for (const { exercise } of courseExercises()) {
    const variant = variantOf(exercise, 0);
    if (variant.kind === "repair") continue;
    const prepared = await prepare(engine, variant);
    for (const { key, hypotheses } of prepared.outcomes) {
      const rivals = await rivalsAmong(soleBeliefs(hypotheses), (each) =>
        imaginedRun(engine, prepared, each),
      );
      if (rivals.length === 0) continue;
      const answer = KINDS[variant.kind].answerOf(key, prepared);
      const { judgement } = await judgeAnswer(variant, prepared, answer, { engine });
      const mismatch =
        judgement.verdict === "wrong" && mismatchOf(questionOf(variant, prepared), judgement);
      const { script: source, trace } = prepared;
      if (mismatch) answers.push({ title: exercise.id, source, trace, mismatch, rivals });
    }
  }
  return answers;
}
