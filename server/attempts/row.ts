import type { Diagnosis } from "@/engine/diagnosis/types";
import { answerText } from "@/exercises/judge";
import type { Answer } from "@/exercises/question";
import type { Judgement } from "@/exercises/types";
import type { RenderedVariant } from "../bank/rendered-variant";
import type { Attempt } from "../database/generated/client";
import { explanationOf } from "../walks/settled";

const MOST_HYPOTHESES = 8;

export interface JudgedColumns extends Pick<
  Attempt,
  "answerText" | "verdict" | "score" | "explanations" | "detects"
> {
  answer: Answer;
  detail: Pick<Judgement, "parts" | "firstDifference">;
  diagnosis: Diagnosis;
}

export type AttemptRow = JudgedColumns & Omit<Attempt, "id" | keyof JudgedColumns>;

/** The explanation that the learner is told, and those with no more partly held beliefs than it has. */
function simplest(diagnosis: Diagnosis): string[] {
  const partial = ({ beliefs }: Diagnosis[number]): number =>
    beliefs.filter(({ extent }) => extent.kind !== "everywhere").length;
  const [told] = diagnosis;
  return diagnosis
    .filter((hypothesis) => told && partial(hypothesis) <= partial(told))
    .map(explanationOf);
}

export function judgedColumns(
  { variant, prepared }: Pick<RenderedVariant, "variant" | "prepared">,
  answer: Answer,
  { verdict, score, parts, firstDifference, diagnosis }: Judgement,
): JudgedColumns {
  return {
    answer,
    answerText: answerText(variant, answer),
    verdict: verdict === "correct" ? "CORRECT" : "WRONG",
    score,
    detail: { parts, firstDifference },
    diagnosis: diagnosis.slice(0, MOST_HYPOTHESES),
    explanations: simplest(diagnosis),
    detects: prepared.profile.detects,
  };
}
