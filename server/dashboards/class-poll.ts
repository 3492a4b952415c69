import type { Divergence } from "@/engine/diagnosis/types";
import type { Trace } from "@/engine/trace/types";
import type { MisconceptionPage } from "@/exercises/course/load";
import { highlight, type HighlightedCode } from "@/exercises/highlight";
import { answerFor, answerText } from "@/exercises/judge";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import { questionOf } from "@/exercises/question";
import { divergenceFor, preparedFor } from "../bank/prepared";
import { asVariant } from "../lessons/program";

/** A misconception's example, as a question for a show of hands. */
export interface ClassPoll {
  title: string;
  code: HighlightedCode;
  options: (OutputAnswer & { from: "python" | "belief" | null })[];
  divergence: Divergence | null;
  trace: Trace;
}

export async function classPoll({ id, title, example }: MisconceptionPage): Promise<ClassPoll> {
  const variant = { ...asVariant(example), kind: "choice" as const };
  const prepared = await preparedFor(variant);
  const question = questionOf(variant, prepared);
  const [python, believed] = [null, id]
    .map((belief) => answerFor(variant, prepared, belief))
    .map((answer) => answer && answerText(variant, answer));
  const hypothesis = prepared.outcomes
    .flatMap(({ hypotheses }) => hypotheses)
    .find(({ beliefs }) => beliefs.every((it) => it.id === id && it.extent.kind === "everywhere"));
  return {
    title,
    code: highlight(example),
    options: (question.kind === "choice" ? question.options : []).map((option) => {
      const text = answerText(variant, option);
      return { ...option, from: text === python ? "python" : text === believed ? "belief" : null };
    }),
    divergence: hypothesis ? await divergenceFor(variant, hypothesis) : null,
    trace: prepared.trace,
  };
}
