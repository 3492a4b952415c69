"use client";

import { useState, type ReactNode } from "react";
import type { PreviewedVariant, Trial } from "@/server/authoring/preview";
import { AnswerField } from "../exercise/kinds/answer-field";
import { emptyAnswer, isAnswered } from "../exercise/kinds/answers";
import { Button } from "../ui/button";
import { Disclosure } from "../ui/disclosure";
import { Notice } from "../ui/notice";
import { Prose, Sentence } from "../ui/prose";
import { SubsetNote } from "../ui/subset-note";
import { useRequest } from "../ui/use-request";

const VERDICTS = {
  correct: { tone: "good", text: "Marked right." },
  slip: { tone: "caution", text: "A slip, which spends no attempt." },
  wrong: { tone: "wrong", text: "Marked wrong." },
} as const;

function TrialVerdict({ verdict, score, advice, explanations }: Trial): ReactNode {
  const { tone, text } = VERDICTS[verdict];
  return (
    <Notice tone={tone}>
      <p className="font-medium">
        {text} {verdict === "wrong" && score > 0 && `It earns ${Math.round(score * 100)}%.`}
      </p>
      {(advice ? [advice] : explanations).map((sentence, index) => (
        <p key={index}>
          <Sentence text={sentence} />
        </p>
      ))}
    </Notice>
  );
}

/** The exercise as a learner meets it, to be answered for a trial. Give it a `key` for each question. */
export function LearnerView({
  shown,
  markdown,
}: {
  shown: PreviewedVariant;
  markdown: string;
}): ReactNode {
  const { title, promptHtml, cpythonOnly, question, code, hintsHtml, explanationHtml } = shown;
  const [answer, setAnswer] = useState(() => emptyAnswer(question));
  const [trial, setTrial] = useState<Trial | null>(null);
  const { send, pending, error } = useRequest();

  async function tryIt(): Promise<void> {
    const body = { markdown, variant: shown.number, answer };
    setTrial(await send<Trial>("POST", "/api/exercises/trial", body));
  }

  return (
    <div className="space-y-4 rounded-xl border p-3 sm:p-5">
      <h3 className="text-xl font-semibold tracking-tight wrap-anywhere">
        <Sentence text={title} />
      </h3>
      <Prose html={promptHtml} />
      {cpythonOnly && <Notice>The learner is told that this holds only in CPython.</Notice>}
      <SubsetNote programs={[code]} />
      <AnswerField
        question={question}
        code={code}
        value={answer}
        parts={trial?.parts}
        onChange={(value) => {
          setAnswer(value);
          setTrial(null);
        }}
      />
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {trial && <TrialVerdict {...trial} />}
      <Button small busy={pending} disabled={!isAnswered(question, answer)} onClick={tryIt}>
        Try this answer
      </Button>
      <div>
        {hintsHtml.map((html, index) => (
          <Disclosure key={index} summary={`Hint ${index + 1}`}>
            <Prose html={html} />
          </Disclosure>
        ))}
        {explanationHtml && (
          <Disclosure summary="Explanation, shown after the answer">
            <Prose html={explanationHtml} />
          </Disclosure>
        )}
      </div>
    </div>
  );
}
