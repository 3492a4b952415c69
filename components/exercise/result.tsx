"use client";

import type { ReactNode } from "react";
import type { KindId } from "@/exercises/exercise";
import type { Question } from "@/exercises/question";
import type { Feedback, Outcome } from "@/server/attempts/types";
import type { WalkEnd } from "@/server/walks/types";
import { Code } from "../ui/code";
import { Disclosure } from "../ui/disclosure";
import { Prose, Sentence } from "../ui/prose";
import { Explained } from "../words/explained";
import { DiagnosisView } from "./diagnosis";
import { Difference } from "./difference";
import { MissedBlanks } from "./missed-blanks";
import { More } from "./more";
import { VerdictCard } from "./verdict";

interface ResultProps {
  outcome: Outcome;
  question: Question;
  announce?: boolean;
  /** From `useWalkedOutcome`. */
  onWalked: (end: WalkEnd) => void;
}

function titleOf({ verdict, score, regraded }: Outcome, kind: KindId): string {
  if (verdict === null) return "Handed in";
  if (regraded && verdict === "correct") return "Regraded: it counts as right";
  if (regraded) return score ? `Regraded: ${Math.round(score * 100)}%` : "Regraded: not right";
  if (kind === "repair")
    return verdict === "correct" ? "Right: every check passes" : "Not repaired yet";
  if (verdict === "correct") return "Right: that is what Python does";
  return score ? `Partly right: ${Math.round(score * 100)}%` : "Python does something else";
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

function Summary({ outcome, question, announce }: ResultProps): ReactNode {
  const { verdict, feedback, advice, attemptsLeft, regraded, inQuiz } = outcome;
  const look = verdict === null ? "withheld" : verdict === "correct" ? "correct" : "wrong";
  return (
    <VerdictCard look={look} title={titleOf(outcome, question.kind)} announce={announce}>
      {look === "withheld" && (
        <p>Your answer is stored. You will see how it went once the assignment closes.</p>
      )}
      {regraded && (
        <p>
          Your teacher had this answer judged again. The program and the marks on this page are from
          the first time.
        </p>
      )}
      {look === "wrong" && !regraded && feedback && <WhatDiffers {...{ question, feedback }} />}
      {advice && (
        <ul aria-label="Checks that fail" className="list-disc pl-5">
          {advice.split("\n").map((check, index) => (
            <li key={index}>
              <Sentence text={check} />
            </li>
          ))}
        </ul>
      )}
      {inQuiz && <p>This exercise is in a class’s quiz. The explanation shows when that closes.</p>}
      {look === "wrong" && !feedback && !inQuiz && (
        <p>The explanation shows once you get it right or have no attempt left.</p>
      )}
      {look !== "correct" && attemptsLeft !== null && (
        <p className="text-sm">
          {attemptsLeft || "No"} {attemptsLeft === 1 ? "attempt" : "attempts"} left.
        </p>
      )}
    </VerdictCard>
  );
}

function Why({ explanationHtml, solution }: Feedback): ReactNode {
  if (!explanationHtml && !solution) return null;
  return (
    <section className="space-y-1">
      <h2 className="font-semibold">Why</h2>
      <Explained>
        <Prose html={explanationHtml} />
      </Explained>
      {solution && (
        <Disclosure summary="The author's repair">
          <Code code={solution} label="The author's repair" />
        </Disclosure>
      )}
    </section>
  );
}

/** The verdict, the sentence, the pictures and the reason. The rest opens on request. */
export function Result(props: ResultProps): ReactNode {
  const { outcome, question, onWalked } = props;
  const { verdict, feedback, regraded } = outcome;
  const isDiagnosed = verdict === "wrong" && !regraded && question.kind !== "repair";
  return (
    <div className="space-y-4 sm:space-y-6">
      <Summary {...props} />
      {feedback && isDiagnosed && (
        <Explained>
          <DiagnosisView {...feedback} onWalked={onWalked} />
        </Explained>
      )}
      {feedback && <Why {...feedback} />}
      {feedback && <More {...{ feedback, question }} withBeliefs={isDiagnosed} />}
    </div>
  );
}
