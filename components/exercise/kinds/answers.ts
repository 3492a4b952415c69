import type { Answer, Graph, KindId, Question } from "@/exercises/kinds/forms";
import { isConnected } from "@/exercises/kinds/graph";
import { isSameOption } from "@/exercises/kinds/same-option";

interface AnswerRules<Kind extends KindId> {
  empty(question: Question<Kind>): Answer<Kind>;
  /** Whether it is complete enough to send. */
  isAnswered(question: Question<Kind>, value: Answer<Kind>): boolean;
}

const isFilled = (text: string): boolean => text.trim() !== "";

const RULES: { [Kind in KindId]: AnswerRules<Kind> } = {
  output: {
    empty: () => ({ text: "", exception: null }),
    isAnswered: (_, { text, exception }) => isFilled(exception ?? text),
  },
  choice: {
    empty: () => ({ text: "", exception: null }),
    isAnswered: ({ options }, value) => options.some((option) => isSameOption(option, value)),
  },
  session: {
    empty: ({ entries }) => ({ blanks: entries.map(() => "") }),
    isAnswered: (_, { blanks }) => blanks.some(isFilled),
  },
  checkpoint: {
    empty: ({ blanks }) => ({ blanks: blanks.map(() => "") }),
    isAnswered: (_, { blanks }) => blanks.every(isFilled),
  },
  arrows: {
    empty: ({ names, shapes }) => ({
      names: names.map((name) => ({ name, to: null })),
      objects: shapes,
    }),
    isAnswered: (_, graph) => isConnected(graph),
  },
  repair: {
    empty: ({ code }) => ({ code }),
    isAnswered: (question, { code }) => isFilled(code) && code !== question.code,
  },
};

const rulesOf = ({ kind }: Question): AnswerRules<KindId> => RULES[kind];

export function emptyAnswer(question: Question): Answer {
  return rulesOf(question).empty(question);
}

export function isAnswered(question: Question, value: Answer): boolean {
  return rulesOf(question).isAnswered(question, value);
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
