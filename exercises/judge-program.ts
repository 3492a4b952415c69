import { modelOutcomes } from "@/engine/diagnosis/outcomes";
import { diagnose, type History } from "@/engine/diagnosis/rank";
import type { ModelOutcome } from "@/engine/diagnosis/types";
import type { Engine } from "@/engine/engine";
import { limitMessage } from "@/engine/limit-messages";
import { explainFailure } from "@/engine/source/failure";
import type { JobOptions, Run } from "@/engine/types";
import { requireShortAnswer } from "./judge";
import { matcherFor, predictionOf, type Prediction } from "./judging/prediction";
import { nearest } from "./judging/slips";
import { styleOf } from "./judging/style";
import { markPrediction } from "./kinds/output";
import type { Judgement } from "./types";

/** A program that is no exercise, ready to judge any number of predictions. */
export interface ProgramJudge {
  run: Run;
  /** Why no answer can be judged: the program needs something that Namesake lacks. */
  unjudgeable: string | null;
  /** Typed text may end in an exception's name or a pasted traceback. Throws `AnswerError`. */
  judge(typed: string | Prediction, history?: History): Promise<Judgement>;
}

/** Pass `run` if it is at hand. The models run once, at the first answer that is not right. */
export async function programJudge(
  engine: Engine,
  source: string,
  { run: known, ...job }: JobOptions & { run?: Run } = {},
): Promise<ProgramJudge> {
  const run = known ?? (await engine.run(source, job));
  let outcomes: ModelOutcome[] | undefined;
  const believedRuns = async () => {
    outcomes ??= await modelOutcomes(engine, source, run, job);
    return outcomes.map((outcome) => predictionOf(outcome.run));
  };
  const explain = async (answer: Prediction, history?: History) => {
    const agrees = nearest((await believedRuns()).map(matcherFor(answer, styleOf(source))));
    const fitting = (outcomes ?? []).filter((_, index) => agrees[index]);
    return diagnose(fitting, () => true, history);
  };
  return {
    run,
    unjudgeable: run.unsupported ? explainFailure(source, run) : null,
    async judge(typed, history) {
      const answer = typeof typed === "string" ? { text: typed, exception: null } : typed;
      requireShortAnswer(answer.text + (answer.exception ?? ""));
      if (run.limit && run.limit !== "steps" && !run.error) {
        // What was printed before the limit is not the program's output, so nothing is right.
        const advice = limitMessage(run.limit);
        return {
          verdict: "wrong",
          score: 0,
          advice,
          parts: [],
          firstDifference: null,
          diagnosis: await explain(answer, history),
        };
      }
      const key = predictionOf(run);
      const plain = markPrediction(source, key, answer, false);
      if (plain.verdict === "correct") return { ...plain, diagnosis: [] };
      const marking = markPrediction(source, key, answer, false, await believedRuns());
      if (marking.verdict !== "wrong") return { ...marking, diagnosis: [] };
      return { ...marking, diagnosis: await explain(answer, history) };
    },
  };
}
