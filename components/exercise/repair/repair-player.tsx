"use client";

import { Play } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { useFocusOnArrival } from "@/components/ui/use-focus-on-arrival";
import type { RepairAnswer } from "@/exercises/kinds/forms";
import { AnswerArea } from "../answer-area";
import { AnswerForm } from "../answer-form";
import { Hints } from "../hints";
import { ActionBar, Onward } from "../onward";
import type { PlayerProps } from "../player-props";
import { ProgressNotice } from "../progress-notice";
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
  const { work, progress, change, submit } = useAnswer(posed, accountId);
  const router = useRouter();
  const title = useFocusOnArrival<HTMLHeadingElement>();
  const [run, setRun] = useState<{ count: number; source: string } | null>(null);
  const busy = progress.stage === "sending" || progress.stage === "delayed";
  const checked =
    progress.stage === "answered" && progress.outcome.verdict !== "slip" ? progress : null;
  const outcome = checked?.outcome ?? null;
  const goesOn = outcome?.verdict === "wrong" && outcome.attemptsLeft !== 0;
  const final = goesOn ? null : outcome;
  const { code } = work.answer as RepairAnswer;

  // The page around the player counts the attempts.
  const countsOn = goesOn && ways.assigned ? outcome.attemptId : null;
  useEffect(() => void (countsOn && router.refresh()), [countsOn, router]);

  function edit(changes: Parameters<typeof change>[0]): void {
    if (!busy && !final) change(changes);
  }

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
          onChange={(answer) => edit({ answer })}
          outcome={final}
        />
        {!final && (
          <>
            <ProgressNotice progress={progress} />
            <div className="flex flex-wrap items-center gap-3">
              <Button type="submit" tone="primary" busy={busy}>
                {withheld ? "Hand in" : "Check"}
              </Button>
              <Button onClick={() => setRun({ count: (run?.count ?? 0) + 1, source: code })}>
                <Play aria-hidden /> Run
              </Button>
              {goesOn && (
                <ButtonLink tone="quiet" href={(ways.nextIfWrong ?? ways.next).href}>
                  Skip
                </ButtonLink>
              )}
              {ways.assigned && <p className="text-sm text-muted">Run uses no attempt.</p>}
            </div>
            <Hints
              posed={posed}
              onOpen={(count) => edit({ hintsUsed: Math.max(count, work.hintsUsed) })}
            />
          </>
        )}
      </AnswerForm>
      {run && (
        <Section title="Your run">
          <OwnRun key={run.count} source={run.source} />
        </Section>
      )}
      {checked && (
        <RepairResult
          outcome={checked.outcome}
          code={(checked.answer as RepairAnswer).code}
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
