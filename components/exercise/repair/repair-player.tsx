"use client";

import { Play } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { useFocusOnArrival } from "@/components/ui/use-focus-on-arrival";
import type { RepairAnswer } from "@/exercises/kinds/forms";
import { AnswerActions } from "../answer-actions";
import { AnswerArea } from "../answer-area";
import { AnswerForm } from "../answer-form";
import { ActionBar, Onward } from "../onward";
import type { PlayerProps } from "../player-props";
import { ReportForm } from "../report-form";
import { Statement } from "../statement";
import { useAnswer } from "../use-answer";
import { OwnRun } from "./own-run";
import { RepairResult } from "./repair-result";

/** Edit, run and check on one page, until the checks pass or no attempt is left. */
export function RepairPlayer({
  posed,
  accountId,
  context,
  ways,
  withheld,
}: PlayerProps): ReactNode {
  const answering = useAnswer(posed, accountId);
  const { work, attempt, isFinal, change, submit } = answering;
  const router = useRouter();
  const title = useFocusOnArrival<HTMLHeadingElement>();
  const [run, setRun] = useState<{ count: number; source: string } | null>(null);
  const final = attempt && isFinal ? attempt.outcome : null;
  const { code } = work.answer as RepairAnswer;

  // The page around the player counts the attempts.
  const countsOn = ways.assigned && !isFinal && attempt?.outcome.attemptId;
  useEffect(() => void (countsOn && router.refresh()), [countsOn, router]);

  function check(): void {
    if (final) return;
    setRun(null);
    submit();
  }

  return (
    <div className="space-y-4 sm:space-y-6">
      <Statement posed={posed} context={context} titleRef={title} />
      <AnswerForm onSubmit={check}>
        <AnswerArea
          posed={posed}
          value={work.answer}
          onChange={(answer) => change({ answer })}
          outcome={final}
        />
        {!final && (
          <AnswerActions posed={posed} withheld={withheld} answering={answering}>
            <Button onClick={() => setRun({ count: (run?.count ?? 0) + 1, source: code })}>
              <Play aria-hidden /> Run
            </Button>
            {attempt && (
              <ButtonLink tone="quiet" href={(ways.nextIfWrong ?? ways.next).href}>
                Skip
              </ButtonLink>
            )}
            {ways.assigned && <p className="text-sm text-muted">Run uses no attempt.</p>}
          </AnswerActions>
        )}
      </AnswerForm>
      {run && (
        <Section title="Your run">
          <OwnRun key={run.count} source={run.source} />
        </Section>
      )}
      {attempt && (
        <RepairResult
          outcome={attempt.outcome}
          code={(attempt.answer as RepairAnswer).code}
          announce
        />
      )}
      <ReportForm target={posed.target} />
      {final && (
        <ActionBar>
          <Onward outcome={final} ways={ways} />
        </ActionBar>
      )}
    </div>
  );
}
