import { sharedEngine } from "../../engine";
import type { Trace } from "../../trace/types";
import type { Run } from "../../types";
import { modelOutcomes } from "../outcomes";
import { diagnose, type History } from "../rank";
import { type Survey, surveyProgram, trialRunner } from "../trials";
import type { Belief, Diagnosis } from "../types";

/** What is printed, then the type of the exception. */
export const asText = ({ stdout, error }: Run): string => (stdout + (error?.type ?? "")).trimEnd();

export async function surveyOf(source: string): Promise<Survey> {
  const survey = await surveyProgram(sharedEngine(), source, {});
  if (!survey) throw new Error(`This program could not be surveyed:\n${source}`);
  return survey;
}

/** The text of each belief's run, or null where it gives none. */
export async function runsUnder(source: string, beliefs: Belief[]): Promise<(string | null)[]> {
  const run = trialRunner(sharedEngine(), source, await surveyOf(source), {});
  return (await run(beliefs.map((belief) => [belief]))).map(({ run }) => run && asText(run));
}

export async function traceUnder(source: string, beliefs: Belief[]): Promise<Trace> {
  const rewrite = { entry: "models.rewrite", args: { beliefs } };
  return (await sharedEngine().trace(source, { rewrite })).trace;
}

/** Diagnoses answers that are spelt exactly as `asText` would. */
export async function diagnoser(
  source: string,
): Promise<(answer: string, history?: History) => Diagnosis> {
  const engine = sharedEngine();
  const outcomes = await modelOutcomes(engine, source, await engine.run(source));
  return (answer, history) => diagnose(outcomes, (run) => asText(run) === answer, history);
}

/** `a+b` for two beliefs together. */
export const labelsOf = (diagnosis: Diagnosis): string[] =>
  diagnosis.map(({ beliefs }) =>
    beliefs
      .map(({ id }) => id)
      .sort()
      .join("+"),
  );
