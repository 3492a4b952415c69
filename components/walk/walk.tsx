"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import type { WalkQuestion } from "@/engine/walk/types";
import type { HighlightedCode } from "@/exercises/highlight";
import type { WalkEnd, WalkOffer, WalkReply } from "@/server/walks/types";
import { RunningCode } from "../diagram/running-code";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Sentence } from "../ui/prose";
import { request, RequestError } from "../ui/request";
import { Waiting } from "../ui/waiting";

interface WalkProps {
  address: string;
  body: WalkOffer["body"];
  code: HighlightedCode;
  /** The learner asked for it, so it takes the focus, and they can leave it. */
  onLeave?: () => void;
  onEnd: (end: WalkEnd) => void;
}

interface Asked {
  choices: number[];
  question: WalkQuestion;
  observation: string | null;
}

/** Asks what the learner pictured, one tap at a time. The server chooses each question. */
export function Walk({ address, body, code, onLeave, onEnd }: WalkProps): ReactNode {
  const [wanted, setWanted] = useState({ choices: [] as number[], isTapped: !!onLeave });
  const [asked, setAsked] = useState<Asked>();
  const [failure, setFailure] = useState<{ of: typeof wanted; message: string }>();
  const heading = useRef<HTMLHeadingElement>(null);
  const latest = useRef({ body, onEnd });
  useEffect(() => {
    latest.current = { body, onEnd };
  });

  useEffect(() => {
    const leaving = new AbortController();
    const { choices } = wanted;
    request<WalkReply>("POST", address, { ...latest.current.body, choices }, leaving.signal).then(
      (reply) =>
        "question" in reply ? setAsked({ ...reply, choices }) : latest.current.onEnd(reply),
      (error: unknown) => {
        if (!(error instanceof RequestError)) throw error;
        if (!leaving.signal.aborted) setFailure({ of: wanted, message: error.message });
      },
    );
    return () => leaving.abort();
  }, [address, wanted]);

  const isCurrent = asked?.choices === wanted.choices;
  useEffect(() => {
    if (isCurrent && wanted.isTapped) heading.current?.focus();
  }, [isCurrent, wanted]);

  const go = (choices: number[]) => setWanted({ choices, isTapped: true });
  const hasFailed = failure?.of === wanted;
  const trouble = hasFailed && (
    <Notice tone="caution">
      <p>{failure.message}</p>
      <Button small onClick={() => go([...wanted.choices])}>
        Try again
      </Button>
    </Notice>
  );
  if (!asked) return trouble || <Waiting>Choosing a question…</Waiting>;

  const { choices, question, observation } = asked;
  const isWaiting = !isCurrent && !hasFailed;
  return (
    <div className="space-y-3">
      {observation && !onLeave && choices.length === 0 && (
        <p className="text-lg leading-relaxed">
          <Sentence text={observation} />
        </p>
      )}
      <section
        aria-label="Walk through your picture"
        className="@container overflow-hidden rounded-xl border bg-surface"
      >
        <div className="grid grid-cols-1 @2xl:grid-cols-2">
          <div className="border-b @2xl:border-r @2xl:border-b-0">
            <RunningCode code={code} line={question.line ?? 0} className="max-h-40 @2xl:max-h-96" />
          </div>
          <div className="space-y-3 p-3 sm:p-4">
            <p className="text-sm text-muted">
              Question {question.number} of up to 4, not graded. Answer as you first pictured it.
            </p>
            <h3
              ref={heading}
              id="walk-question"
              tabIndex={-1}
              className="font-semibold outline-none"
            >
              <Sentence text={question.text} />
            </h3>
            <div role="group" aria-labelledby="walk-question" className="flex flex-wrap gap-2">
              {question.options.map((option, index) => (
                <Button
                  key={`${question.number} ${option}`}
                  busy={isWaiting && wanted.choices[choices.length] === index}
                  className="max-w-full grow text-left font-normal wrap-anywhere"
                  onClick={() => isWaiting || go([...choices, index])}
                >
                  <span className="min-w-0">
                    <Sentence text={option} />
                  </span>
                </Button>
              ))}
            </div>
            {trouble}
            <div className="flex justify-between empty:hidden">
              {choices.length > 0 && (
                <Button small tone="quiet" onClick={() => go(choices.slice(0, -1))}>
                  Previous question
                </Button>
              )}
              {onLeave && (
                <Button small tone="quiet" className="ml-auto" onClick={onLeave}>
                  Leave the questions
                </Button>
              )}
            </div>
          </div>
        </div>
      </section>
    </div>
  );
}
