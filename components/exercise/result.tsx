"use client";

import type { ReactNode } from "react";
import type { KindId } from "@/exercises/exercise";
import type { Feedback, Outcome } from "@/server/attempts/types";
import { Code } from "../ui/code";
import { Disclosure } from "../ui/disclosure";
import { Section } from "../ui/page";
import { Prose, Sentence } from "../ui/prose";
import { Beliefs } from "./beliefs";
import { DiagnosisView, useWalkedFeedback } from "./diagnosis";
import { Difference } from "./difference";
import { LazyStepper } from "./pictures";
import { VerdictCard } from "./verdict";

interface ResultProps {
  outcome: Outcome;
  kind: KindId;
  announce?: boolean;
  /** The way on, which stands before the stepper. */
  children?: ReactNode;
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

function Summary({ outcome, kind, announce }: ResultProps): ReactNode {
  const { verdict, feedback, advice, attemptsLeft, regraded, inQuiz } = outcome;
  const look = verdict === null ? "withheld" : verdict === "correct" ? "correct" : "wrong";
  const isWholeOutput = kind === "output" || kind === "choice";
  return (
    <VerdictCard look={look} title={titleOf(outcome, kind)} announce={announce}>
      {look === "withheld" && (
        <p>Your answer is stored. You will see how it went once the assignment closes.</p>
      )}
      {regraded && (
        <p>
          Your teacher had this answer judged again. The program and the marks on this page are from
          the first time.
        </p>
      )}
      {look === "wrong" &&
        !regraded &&
        feedback &&
        (isWholeOutput ? <Difference {...feedback} /> : <p>The marks above show what differs.</p>)}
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
    <Section title="Why">
      <Prose html={explanationHtml} />
      {solution && (
        <Disclosure summary="The author's repair">
          <Code code={solution} label="The author's repair" />
        </Disclosure>
      )}
    </Section>
  );
}

export function Result(props: ResultProps): ReactNode {
  const { outcome, kind, children } = props;
  const { verdict } = outcome;
  const [feedback, onWalked] = useWalkedFeedback(outcome.feedback);
  return (
    <div className="space-y-8">
      <Summary {...props} />
      {feedback && verdict === "wrong" && !outcome.regraded && kind !== "repair" && (
        <>
          <DiagnosisView {...feedback} onWalked={onWalked} />
          <Beliefs explanations={feedback.explanations} />
        </>
      )}
      {feedback && <Why {...feedback} />}
      {children}
      {feedback && (
        <Section
          title={kind === "repair" ? "Step through the program with the bug" : "Step through it"}
        >
          <LazyStepper code={feedback.script} trace={feedback.trace} />
        </Section>
      )}
    </div>
  );
}
