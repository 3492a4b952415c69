"use client";

import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { useFocusOnArrival } from "../ui/use-focus-on-arrival";
import { AnswerArea } from "./answer-area";
import { AnswerForm } from "./answer-form";
import { Confidence } from "./confidence";
import { Hints } from "./hints";
import { isAnswered } from "./kinds/answers";
import { ActionBar, Onward } from "./onward";
import type { PlayerProps } from "./player-props";
import { ProgressNotice } from "./progress-notice";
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
  const { work, progress, change, submit } = useAnswer(posed, accountId);
  const title = useFocusOnArrival<HTMLHeadingElement>();
  const [triedEmpty, setTriedEmpty] = useState(false);
  const busy = progress.stage === "sending" || progress.stage === "delayed";
  const [outcome, onWalked] = useWalkedOutcome(
    progress.stage === "answered" && progress.outcome.verdict !== "slip" ? progress.outcome : null,
  );
  const answered = isAnswered(question, work.answer);

  function edit(changes: Parameters<typeof change>[0]): void {
    if (!busy && !outcome) change(changes);
  }

  return (
    <div className="space-y-4 sm:space-y-6">
      <Statement posed={posed} context={context} titleRef={title} />
      <AnswerForm
        onSubmit={() => {
          setTriedEmpty(!answered);
          if (answered && !outcome) submit();
        }}
      >
        <AnswerArea
          posed={posed}
          value={work.answer}
          onChange={(answer) => edit({ answer })}
          outcome={outcome}
        />
        {!outcome && (
          <>
            {triedEmpty && !answered && (
              <Notice tone="caution">Give your answer first. A guess is fine.</Notice>
            )}
            <ProgressNotice progress={progress} />
            <div className="flex flex-wrap items-center justify-between gap-3">
              <div className="flex items-center gap-3">
                <Button type="submit" tone="primary" busy={busy}>
                  {withheld ? "Hand in" : "Check"}
                </Button>
                <kbd className="hidden font-sans text-xs text-muted sm:pointer-fine:inline">
                  Ctrl + Enter
                </kbd>
              </div>
              <Confidence value={work.confidence} onChange={(confidence) => edit({ confidence })} />
            </div>
            <Hints
              posed={posed}
              onOpen={(count) => edit({ hintsUsed: Math.max(count, work.hintsUsed) })}
            />
          </>
        )}
      </AnswerForm>
      {outcome && (
        <Result {...{ outcome, question, onWalked }} announce>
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
