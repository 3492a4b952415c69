import type { KindId } from "@/exercises/exercise";
import type { HighlightedCode } from "@/exercises/highlight";
import type { Answer, Question } from "@/exercises/kinds/forms";
import type { JudgedPart } from "@/exercises/types";

export interface FieldProps<Kind extends KindId = KindId> {
  question: Question<Kind>;
  /** `question.code`, highlighted. */
  code: HighlightedCode;
  value: Answer<Kind>;
  onChange: (value: Answer<Kind>) => void;
  disabled?: boolean;
  /** Once the answer is judged. */
  parts?: JudgedPart[];
  /** The lines that the diagnosis cites. */
  marked?: number[];
}
