"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import type { ControlsView, PrivateGroup, Step, Suggestion } from "@/server/live/types";
import { ActionBar } from "../exercise/onward";
import { RunOutput } from "../lesson/run-output";
import { Button, buttonClass } from "../ui/button";
import { Code } from "../ui/code";
import { Disclosure } from "../ui/disclosure";
import { Check } from "../ui/field";
import { Notice } from "../ui/notice";
import { PageHeader } from "../ui/page";
import { Countdown, useSecondsLeft } from "./countdown";
import { Groups } from "./groups";
import { useTeachersView } from "./use-teachers-view";
import { headlineOf, placeOf, spacedCode } from "./wording";

const MOST_GROUPS = 20;
const COUNTDOWNS = [30, 60, 120];

const SUGGESTIONS: Record<Suggestion, string> = {
  explain: "Few are right. Talking is unlikely to help: reveal, and explain.",
  discuss: "The class is split. Let them convince each other, and vote again.",
  "move-on": "Most are right. Reveal, and move on.",
};

function labelOf(step: Step, { room, upcoming }: ControlsView, isTimeUp: boolean): string {
  return {
    vote: room.phase === "lobby" ? "Start" : "Reopen the first vote",
    // The heading already says that voting is closed.
    closed: isTimeUp ? "Go on" : "Close the vote",
    discuss: "Discuss",
    revote: "Vote again",
    reveal: "Reveal",
    next: upcoming === "twin" ? "Ask a near twin" : "Next question",
    "skip-twin": "Next question",
    ended: "End the round",
  }[step];
}

/** The teacher's private screen. */
export function Controls({ initial }: { initial: ControlsView }): ReactNode {
  const { view, act, problem } = useTeachersView("controls", initial);
  const { room, code, joined, answered, results, answer, suggestion, steps } = view;
  const { phase, question } = room;
  const seconds = useSecondsLeft(room);
  const isTimeUp = seconds === 0;
  const router = useRouter();
  useEffect(() => void (phase === "ended" && router.refresh()), [phase, router]);
  const [suggested, ...others] = steps;

  function take(step: Step): void {
    const isEarly = step === "ended" && step !== suggested && phase !== "reveal";
    if (!isEarly || confirm("End the round now? It cannot be opened again.")) act({ step });
  }

  const letThrough = ({ id, isLetThrough }: PrivateGroup) =>
    isLetThrough !== null && (
      <Button small tone="quiet" onClick={() => act({ group: { id, letThrough: !isLetThrough } })}>
        {isLetThrough ? "Take off the projector" : "Show on the projector"}
      </Button>
    );

  return (
    <div className="space-y-4">
      <PageHeader
        title={headlineOf(room, seconds)}
        lead={[
          placeOf(room),
          question ? `${answered} of ${joined} answered` : `${joined} joined`,
          code && `Code ${spacedCode(code)}`,
        ]
          .filter(Boolean)
          .join(" · ")}
        actions={
          <a
            href={`/projector/${room.id}`}
            target="_blank"
            className={buttonClass({ small: true })}
          >
            Open the projector
          </a>
        }
      />
      {problem && <Notice tone="caution">{problem}</Notice>}
      {phase === "lobby" && (
        <p>Only you see this screen. It will show the answer and the votes as they come.</p>
      )}
      {view.takesCountdown && (
        <div
          role="group"
          aria-label="Countdown"
          className="flex flex-wrap items-center gap-2 text-sm"
        >
          {seconds === null ? (
            <span className="text-muted">Countdown</span>
          ) : (
            <Countdown seconds={seconds} />
          )}
          {COUNTDOWNS.map((length) => (
            <Button key={length} small onClick={() => act({ countdownSeconds: length })}>
              {isTimeUp && "+"}
              {length < 60 ? `${length} s` : `${length / 60} min`}
            </Button>
          ))}
          {seconds !== null && !isTimeUp && (
            <Button small tone="quiet" onClick={() => act({ countdownSeconds: null })}>
              Stop
            </Button>
          )}
        </div>
      )}
      {phase === "closed" && suggestion && <Notice>{SUGGESTIONS[suggestion]}</Notice>}
      {question && (
        <>
          {!results.groups.some(({ right }) => right) && (
            <RunOutput label="Python's answer" run={{ stdout: answer ?? "", error: null }} />
          )}
          <Groups results={results} most={MOST_GROUPS} action={letThrough} />
        </>
      )}
      {(phase === "closed" || phase === "discuss") && (
        <Check
          label="Show the votes on the projector, but not which is right"
          checked={view.showsVotes}
          onChange={({ target }) => act({ showsVotes: target.checked })}
        />
      )}
      <div>
        {question && (
          <Disclosure summary="The program">
            <Code code={question.code} />
          </Disclosure>
        )}
        <Disclosure summary="Other steps and settings">
          <div className="flex flex-wrap gap-2">
            {others.map((step) => (
              <Button key={step} small onClick={() => take(step)}>
                {labelOf(step, view, isTimeUp)}
              </Button>
            ))}
          </div>
          {view.hasClass && (
            <Check
              label="Let in people who are not in the class"
              checked={view.openToAll}
              onChange={({ target }) => act({ openToAll: target.checked })}
            />
          )}
        </Disclosure>
      </div>
      {suggested && (
        <ActionBar>
          <Button tone="primary" onClick={() => take(suggested)}>
            {labelOf(suggested, view, isTimeUp)}
          </Button>
        </ActionBar>
      )}
    </div>
  );
}
