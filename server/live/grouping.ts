import { createHash } from "node:crypto";
import type { Hypothesis } from "@/engine/diagnosis/types";
import { KINDS } from "@/exercises/kinds/registry";
import type { JudgedColumns } from "../attempts/row";
import type { RenderedVariant } from "../bank/rendered-variant";
import { pythonsAnswer, writtenOut } from "./round";

export const RIGHT_GROUP = "python";
const TYPED = "typed ";
const LONGEST_TEXT = 600;

const hashOf = (text: string): string =>
  createHash("sha256").update(text).digest("base64url").slice(0, 16);

const labelOf = ({ beliefs }: Hypothesis): string =>
  JSON.stringify(beliefs.map(({ id, extent, reading }) => [id, extent, reading]));

/** Its text is a learner's own, so the projector shows it only if the teacher lets it through. */
export function isTyped(group: string): boolean {
  return group.startsWith(TYPED);
}

/**
 * The group of a judged answer. One that means Python's answer or a model's is shown in their
 * words, so nothing that a learner added to it can reach the projector.
 */
export function groupOf(
  rendered: RenderedVariant,
  { verdict, answer, answerText, diagnosis: [best] }: JudgedColumns,
): { group: string; text: string } {
  const { variant, prepared, question } = rendered;
  const options = question.kind === "choice" ? question.options : [];
  const isOption = options.some((option) => JSON.stringify(option) === JSON.stringify(answer));
  const outcome =
    best &&
    prepared.outcomes.find(({ hypotheses }) =>
      hypotheses.some((it) => labelOf(it) === labelOf(best)),
    );
  if (verdict === "CORRECT") return { group: RIGHT_GROUP, text: pythonsAnswer(rendered) };
  const known = isOption ? answer : outcome && KINDS[variant.kind].answerOf(outcome.key, prepared);
  const text = writtenOut(variant, known ?? answer).slice(0, LONGEST_TEXT);
  return { group: known ? `known ${hashOf(text)}` : TYPED + hashOf(answerText), text };
}
