"use client";

import type { ReactNode } from "react";
import type { Question } from "@/exercises/question";
import type { Feedback, Outcome } from "@/server/attempts/types";
import type { WalkEnd } from "@/server/walks/types";
import { Explained } from "../words/explained";
import { DiagnosisView } from "./diagnosis";
import { Difference } from "./difference";
import { MissedBlanks } from "./missed-blanks";
import { More } from "./more";
import { OutcomeCard } from "./outcome-card";
import { Why } from "./why";

interface ResultProps {
  outcome: Outcome;
  question: Question;
  announce?: boolean;
  /** From `useWalkedOutcome`. */
  onWalked: (end: WalkEnd) => void;
  /** The way on. It is shown last, but follows the verdict for a keyboard. */
  children?: ReactNode;
}

function WhatDiffers({
  question,
  feedback,
}: {
  question: Question;
  feedback: Feedback;
}): ReactNode {
  if (question.kind === "output" || question.kind === "choice") return <Difference {...feedback} />;
  if (question.kind === "session" || question.kind === "checkpoint")
    return <MissedBlanks question={question} parts={feedback.parts} />;
  return <p>The marks above show what differs.</p>;
}

/** The verdict, the sentence, the pictures and the reason. The rest opens on request. */
export function Result({
  outcome,
  question,
  announce,
  onWalked,
  children,
}: ResultProps): ReactNode {
  const { verdict, score, feedback, regraded } = outcome;
  const isDiagnosed = verdict === "wrong" && !regraded;
  const partly =
    verdict === "wrong" && score ? `Partly right: ${Math.round(score * 100)}%` : undefined;
  const why = feedback && <Why html={feedback.explanationHtml} />;
  return (
    <div className="flex flex-col gap-4 sm:gap-6">
      <OutcomeCard outcome={outcome} announce={announce} title={partly}>
        {feedback && isDiagnosed && <WhatDiffers question={question} feedback={feedback} />}
      </OutcomeCard>
      {children && <div className="contents *:order-last">{children}</div>}
      {feedback && (
        <Explained>
          {isDiagnosed ? (
            <DiagnosisView {...feedback} onWalked={onWalked}>
              {why}
            </DiagnosisView>
          ) : (
            why
          )}
        </Explained>
      )}
      {feedback && <More feedback={feedback} question={question} withBeliefs={isDiagnosed} />}
    </div>
  );
}
