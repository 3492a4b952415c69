import type { ReactNode } from "react";
import type { Answer } from "@/exercises/question";
import type { Outcome, Posed } from "@/server/attempts/types";
import { Code } from "../ui/code";
import { AnswerField } from "./kinds/answer-field";

interface AnswerAreaProps {
  posed: Posed;
  value: Answer;
  onChange: (answer: Answer) => void;
  /** Null while the answer may still change. */
  outcome: Outcome | null;
}

export function AnswerArea({ posed, value, onChange, outcome }: AnswerAreaProps): ReactNode {
  const { question, code } = posed;
  const feedback = outcome?.feedback;
  const marked = feedback?.explanations[0]?.lines;
  // The verdict repeats a wrong prediction, so the program alone stays, with the lines to blame.
  // That of a regraded answer does not repeat it.
  const isOutput = question.kind === "output" || question.kind === "choice";
  if (isOutput && feedback && outcome.verdict === "wrong" && !outcome.regraded)
    return <Code code={code} marked={marked} />;
  return (
    <AnswerField
      question={question}
      code={code}
      value={value}
      onChange={onChange}
      marked={marked}
      disabled={outcome !== null}
      // A repair's checks stand in its result.
      parts={question.kind === "repair" ? undefined : feedback?.parts}
    />
  );
}
