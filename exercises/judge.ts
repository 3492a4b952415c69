import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { rank, type History } from "@/engine/diagnosis/rank";
import type { Engine } from "@/engine/engine";
import { LIMITS } from "@/engine/limits";
import type { JobOptions } from "@/engine/types";
import { AnswerError } from "./errors";
import type { Variant } from "./exercise";
import type { Answer } from "./kinds/forms";
import { KINDS } from "./kinds/registry";
import type { Prepared } from "./prepare";
import { soleBeliefs } from "./profile";
import type { Judgement } from "./types";

export { AnswerError };

interface JudgeOptions extends JobOptions {
  engine: Engine;
  history?: History;
  /** Feedback is held back, so a slip may not reveal that the idea was right. */
  withheld?: boolean;
}

/** Runs Python only for a repair. Throws `AnswerError` for what is no answer of this kind. */
export async function judgeAnswer(
  variant: Variant,
  prepared: Prepared,
  sent: unknown,
  { engine, history, withheld = false, ...job }: JudgeOptions,
): Promise<{ answer: Answer; judgement: Judgement }> {
  const kind = KINDS[variant.kind];
  const answer = kind.answerSchema.safeParse(sent).data;
  if (!answer)
    throw new AnswerError("This is not an answer to this kind of exercise. Load the page again.");
  requireShortAnswer(textIn(answer));
  const marking = await kind.mark(answer, prepared, { engine, job, withheld, variant });
  const outcomes = marking.verdict === "wrong" ? prepared.outcomes : [];
  const keys = [prepared.key, ...outcomes.map(({ key }) => key)];
  const agrees = kind.agreement?.(answer, keys, prepared).slice(1);
  const fitting = outcomes.filter((_, index) => agrees?.[index]);
  const diagnosis = rank(
    fitting.flatMap(({ hypotheses }) => hypotheses),
    history,
    variant,
  );
  return { answer, judgement: { ...marking, diagnosis } };
}

export function requireShortAnswer(text: string): void {
  if (Buffer.byteLength(text) > LIMITS.answerBytes) {
    throw new AnswerError(`The answer is over the size limit of ${LIMITS.answerBytes / 1024} KB.`);
  }
}

/** The same for answers that differ only in spacing, quotes or the order of a set. */
export function answerText(variant: Variant, answer: Answer): string {
  return KINDS[variant.kind].answerText(answer, variant);
}

/** An answer as it is shown beside its program. Output keeps its own spacing. */
export function answerInWords(variant: Variant, prepared: Prepared, answer: Answer): string {
  return KINDS[variant.kind].answerInWords?.(answer, prepared) ?? answerText(variant, answer);
}

export function rightAnswer(prepared: Prepared): Answer {
  return KINDS[prepared.kind].answerOf(prepared.key, prepared);
}

/** Python's answer, or that of someone who holds one belief. Null if theirs would be right. */
export function answerFor(
  variant: Variant,
  prepared: Prepared,
  belief: MisconceptionId | null,
): Answer | null {
  if (!belief) return rightAnswer(prepared);
  const outcome = prepared.outcomes.find((each) => soleBeliefs(each).includes(belief));
  return outcome ? KINDS[variant.kind].answerOf(outcome.key, prepared) : null;
}

function textIn(value: unknown): string {
  if (typeof value === "string") return value;
  return typeof value === "object" && value ? Object.values(value).map(textIn).join("") || " " : "";
}
