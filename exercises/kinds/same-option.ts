import type { OutputAnswer } from "./forms";

export function isSameOption(option: OutputAnswer, answer: OutputAnswer): boolean {
  return option.text === answer.text && option.exception === answer.exception;
}
