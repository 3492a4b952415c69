import { sharedEngine } from "@/engine/engine";
import type { JobOptions } from "@/engine/types";
import { AnswerError, judgeAnswer } from "@/exercises/judge";
import type { RenderedVariant } from "../bank/rendered-variant";
import { invalid } from "../http/errors";

/** Judges what a browser sent. What is no answer of this kind is refused with a 400. */
export async function judgeSent(
  { variant, prepared }: RenderedVariant,
  answer: unknown,
  options: JobOptions & { withheld: boolean },
): ReturnType<typeof judgeAnswer> {
  try {
    return await judgeAnswer(variant, prepared, answer, { engine: sharedEngine(), ...options });
  } catch (error) {
    throw error instanceof AnswerError ? invalid(error.message, "answer") : error;
  }
}
