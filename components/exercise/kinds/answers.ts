import type { Answer, Graph, Question } from "@/exercises/kinds/forms";
import { isConnected } from "@/exercises/kinds/graph";

export function emptyAnswer(question: Question): Answer {
  switch (question.kind) {
    case "output":
    case "choice":
      return { text: "", exception: null };
    case "session":
      return { blanks: question.entries.map(() => "") };
    case "checkpoint":
      return { blanks: question.blanks.map(() => "") };
    case "arrows":
      return {
        names: question.names.map((name) => ({ name, to: null })),
        objects: question.shapes,
      };
    case "repair":
      return { code: question.code };
  }
}

export function isAnswered(question: Question, value: Answer): boolean {
  const isFilled = (text: string) => text.trim() !== "";
  if ("code" in value) return isFilled(value.code) && value.code !== question.code;
  if ("names" in value) return isConnected(value);
  if ("blanks" in value)
    return value.blanks[question.kind === "session" ? "some" : "every"](isFilled);
  if (question.kind === "choice")
    return question.options.some((option) => isSameOption(option, value));
  return isFilled(value.exception ?? value.text);
}

/** A saved draft if it still fits the question, which an upgrade may have changed. */
export function restoreAnswer(question: Question, draft: unknown): Answer {
  const empty = emptyAnswer(question);
  const isObject = typeof draft === "object" && draft !== null;
  if (!isObject || !Object.keys(empty).every((field) => field in draft)) return empty;
  const outline = (answer: Answer) =>
    "blanks" in answer
      ? answer.blanks.length
      : (answer as Graph).names?.map(({ name }) => name).join();
  return outline(draft as Answer) === outline(empty) ? (draft as Answer) : empty;
}

export function isSameOption(option: Answer<"choice">, value: Answer<"choice">): boolean {
  return option.text === value.text && option.exception === value.exception;
}
