"use client";

import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { useFocusOnArrival } from "../ui/use-focus-on-arrival";
import { AnswerActions } from "./answer-actions";
import { AnswerArea } from "./answer-area";
import { AnswerForm } from "./answer-form";
import { Confidence } from "./confidence";
import { isAnswered } from "./kinds/answers";
import { ActionBar, Onward } from "./onward";
import type { PlayerProps } from "./player-props";
import { ReportForm } from "./report-form";
import { Result } from "./result";
import { Statement } from "./statement";
import { useAnswer } from "./use-answer";
import { useWalkedOutcome } from "./use-walked-outcome";

const RepairPlayer = dynamic(async () => (await import("./repair/repair-player")).RepairPlayer);

/** One turn at one exercise, or all the turns at one repair. Give it a new `key` for the next. */
export function Player(props: PlayerProps): ReactNode {
  const isRepair = props.posed.question.kind === "repair";
  return isRepair ? <RepairPlayer {...props} /> : <PredictionPlayer {...props} />;
}

function PredictionPlayer({ posed, accountId, context, ways, withheld }: PlayerProps): ReactNode {
  const { question, target } = posed;
  const answering = useAnswer(posed, accountId);
  const { work, attempt, change, submit } = answering;
  const title = useFocusOnArrival<HTMLHeadingElement>();
  const [triedEmpty, setTriedEmpty] = useState(false);
  const [outcome, onWalked] = useWalkedOutcome(attempt?.outcome ?? null);
  const answered = isAnswered(question, work.answer);

  return (
    <div className="space-y-4 sm:space-y-6">
      <Statement posed={posed} context={context} titleRef={title} />
      <AnswerForm
        onSubmit={() => {
          setTriedEmpty(!answered);
          if (answered) submit();
        }}
      >
        <AnswerArea
          posed={posed}
          value={work.answer}
          onChange={(answer) => change({ answer })}
          outcome={outcome}
        />
        {!outcome && (
          <>
            {triedEmpty && !answered && (
              <Notice tone="caution">Give your answer first. A guess is fine.</Notice>
            )}
            <AnswerActions posed={posed} withheld={withheld} answering={answering}>
              <kbd className="hidden font-sans text-xs text-muted sm:pointer-fine:inline">
                Ctrl + Enter
              </kbd>
              <div className="ml-auto">
                <Confidence
                  value={work.confidence}
                  onChange={(confidence) => change({ confidence })}
                />
              </div>
            </AnswerActions>
          </>
        )}
      </AnswerForm>
      {outcome && (
        <Result outcome={outcome} question={question} onWalked={onWalked} announce>
          <ActionBar>
            <Onward outcome={outcome} ways={ways} />
          </ActionBar>
        </Result>
      )}
      <div>
        <ReportForm target={target} />
        {outcome && accountId === null && (
          <p className="text-sm text-muted">
            <Link href="/sign-up">Make an account</Link> to keep your progress anywhere.
          </p>
        )}
      </div>
    </div>
  );
}
