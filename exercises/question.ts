import type { Variant } from "./exercise";
import type { Answer, Question } from "./kinds/forms";
import { KINDS } from "./kinds/registry";
import { isSameOption } from "./kinds/same-option";
import type { Prepared } from "./prepare";

export type { Answer, Question } from "./kinds/forms";

/** All that a browser may know of the program before the attempt. */
export function questionOf(variant: Variant, prepared: Prepared): Question {
  return KINDS[variant.kind].question(prepared);
}

/** Whether the answer is one of a choice's options. */
export function isOffered(question: Question, answer: Answer): boolean {
  if (question.kind !== "choice" || !("text" in answer)) return false;
  return question.options.some((option) => isSameOption(option, answer));
}
