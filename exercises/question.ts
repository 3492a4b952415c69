import type { Variant } from "./exercise";
import type { Question } from "./kinds/forms";
import { KINDS } from "./kinds/registry";
import type { Prepared } from "./prepare";

export type { Answer, Question } from "./kinds/forms";

/** All that a browser may know of the program before the attempt. */
export function questionOf(variant: Variant, prepared: Prepared): Question {
  return KINDS[variant.kind].question(prepared);
}
