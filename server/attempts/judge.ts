import { sharedEngine } from "@/engine/engine";
import type { JobOptions } from "@/engine/types";
import { AnswerError } from "@/exercises/errors";
import { judgeAnswer } from "@/exercises/judge";
import type { RenderedVariant } from "../bank/rendered-variant";
import { invalid } from "../http/errors";

/** For a `catch`: an answer that is too large, or not of its kind's form, is refused with a 400. */
export function refuseBadAnswer(error: unknown): never {
  throw error instanceof AnswerError ? invalid(error.message, "answer") : error;
}

/** Judges what a browser sent. */
export function judgeSent(
  { variant, prepared }: Pick<RenderedVariant, "variant" | "prepared">,
  answer: unknown,
  options: JobOptions & { withheld: boolean },
): ReturnType<typeof judgeAnswer> {
  const engine = sharedEngine();
  return judgeAnswer(variant, prepared, answer, { engine, ...options }).catch(refuseBadAnswer);
}
