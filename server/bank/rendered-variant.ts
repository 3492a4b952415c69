import type { Variant } from "@/exercises/exercise";
import { highlight, type HighlightedCode } from "@/exercises/highlight";
import { answerInWords, rightAnswer } from "@/exercises/judge";
import type { Prepared } from "@/exercises/prepare";
import { renderProse } from "@/exercises/prose";
import { questionOf, type Question } from "@/exercises/question";
import { renderQuestion } from "@/exercises/render-question";
import { variantOf } from "@/exercises/variants";
import { memo } from "./memo";
import { preparedFor } from "./prepared";
import type { Version } from "./versions";

/** A variant with everything worked out that is the same for all learners. */
export interface RenderedVariant {
  variant: Variant;
  prepared: Prepared;
  question: Question;
  code: HighlightedCode;
  script: HighlightedCode;
  solution: HighlightedCode | null;
  promptHtml: string;
  hintsHtml: string[];
  explanationHtml: string;
}

const rendered = memo<RenderedVariant>("rendered", 1000);

export function renderVariant(version: Version, number: number): Promise<RenderedVariant> {
  return rendered(`${version.id} ${number}`, async () => {
    const variant = variantOf(version.exercise, number);
    const prepared = await preparedFor(variant, { owner: version.id });
    const question = questionOf(variant, prepared);
    return {
      variant,
      prepared,
      question,
      ...renderQuestion(variant, question),
      script: highlight(prepared.script),
      solution: variant.solution ? highlight(variant.solution) : null,
      hintsHtml: variant.hints.map(renderProse),
      explanationHtml: renderProse(variant.explanation),
    };
  });
}

export function pythonsAnswer({ variant, prepared }: RenderedVariant): string {
  return answerInWords(variant, prepared, rightAnswer(prepared));
}
