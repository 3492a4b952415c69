import { createHash } from "node:crypto";
import type { Hypothesis } from "@/engine/diagnosis/types";
import { answerInWords, rightAnswer } from "@/exercises/judge";
import { KINDS } from "@/exercises/kinds/registry";
import { isOffered, type Answer } from "@/exercises/question";
import type { JudgedColumns } from "../attempts/row";
import type { RenderedVariant } from "../bank/rendered-variant";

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

/** The option that was picked, or else Python's answer or a model's if the vote means the same. */
function knownAnswer(
  { prepared, question }: RenderedVariant,
  { verdict, answer, diagnosis: [best] }: JudgedColumns,
): Answer | undefined {
  // An author's right option may read "None of these", and Python's answer would then be news.
  if (isOffered(question, answer)) return answer;
  if (verdict === "CORRECT") return rightAnswer(prepared);
  const outcome =
    best &&
    prepared.outcomes.find(({ hypotheses }) =>
      hypotheses.some((it) => labelOf(it) === labelOf(best)),
    );
  return outcome && KINDS[prepared.kind].answerOf(outcome.key, prepared);
}

/** A known answer is shown in our words, so nothing that a learner added can reach the projector. */
export function groupOf(
  rendered: RenderedVariant,
  judged: JudgedColumns,
): { group: string; text: string } {
  const known = knownAnswer(rendered, judged);
  const whole = answerInWords(rendered.variant, rendered.prepared, known ?? judged.answer);
  if (judged.verdict === "CORRECT") return { group: RIGHT_GROUP, text: whole };
  const group = known ? `known ${hashOf(whole)}` : TYPED + hashOf(judged.answerText);
  return { group, text: whole.slice(0, LONGEST_TEXT) };
}
