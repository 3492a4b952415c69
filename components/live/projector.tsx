"use client";

import clsx from "clsx";
import { ArrowRight, Maximize, SlidersHorizontal } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { ProjectorView, Results, Room } from "@/server/live/types";
import { QrCode } from "../teaching/qr-code";
import { Button, buttonClass, ButtonLink } from "../ui/button";
import { Code, LARGE_CODE } from "../ui/code";
import { Notice } from "../ui/notice";
import { Prose } from "../ui/prose";
import { Countdown, useSecondsLeft } from "./countdown";
import { Groups } from "./groups";
import { ProjectedPictures } from "./projected-pictures";
import { useTeachersView } from "./use-teachers-view";
import { headlineOf, placeOf, spacedCode } from "./wording";

const MOST_GROUPS = 5;
/** With more lines of answers than this, one column of large type runs off a projector's screen. */
const MOST_LINES = 4;

function linesOf({ groups }: Results): number {
  return groups.reduce((sum, { text }) => sum + (text ?? "").trimEnd().split("\n").length, 0);
}

function Invitation({
  site,
  code,
  large,
}: {
  site: string;
  code: string;
  large?: boolean;
}): ReactNode {
  return (
    <div
      className={
        large
          ? "flex flex-wrap items-center justify-center gap-x-16 gap-y-6 py-4"
          : "flex items-center gap-4"
      }
    >
      <QrCode
        text={`${site}/live/${code}`}
        label="QR code that joins the round"
        className={large ? "size-[min(58vh,85vw)]" : "size-28 lg:size-40"}
      />
      <div className={large ? "min-w-0 space-y-3 text-2xl lg:text-4xl" : "min-w-0 lg:text-xl"}>
        <p className="wrap-anywhere">{site.replace(/^https?:\/\//, "")}/live</p>
        <p className="font-mono text-[2em] leading-tight font-semibold">{spacedCode(code)}</p>
      </div>
    </div>
  );
}

/** What is asked, with no empty blanks: under "What Python does" those would read as its results. */
function Program({ question, code }: NonNullable<Room["question"]>): ReactNode {
  const blanks = question.kind === "checkpoint" ? question.blanks : [];
  const marked = question.kind === "arrows" ? [question.line] : blanks.map(({ line }) => line);
  return (
    <>
      <Code code={code} marked={marked} className={LARGE_CODE} />
      {(question.kind === "output" || question.kind === "choice") && <p>What does it print?</p>}
      {question.kind === "session" && <p>What does Python show after each entry?</p>}
      {question.kind === "arrows" && <p>Where do the arrows lead after line {question.line}?</p>}
      {[...new Set(blanks.map(({ line }) => line))].map((line) => (
        <p key={line} className="flex flex-wrap gap-x-6">
          After line {line}:
          {blanks
            .filter((blank) => blank.line === line)
            .map(({ expression }, index) => (
              <span key={index} className="font-mono wrap-anywhere whitespace-pre-wrap">
                {expression} ?
              </span>
            ))}
        </p>
      ))}
    </>
  );
}

function Options({ options }: { options: OutputAnswer[] }): ReactNode {
  return (
    <ul aria-label="Options" className="flex flex-wrap gap-3">
      {options.map(({ text, exception }, index) => (
        <li
          key={index}
          className="rounded-xl border bg-surface px-4 py-2 font-mono wrap-anywhere whitespace-pre-wrap"
        >
          {[text.trimEnd(), exception].filter(Boolean).join("\n") || "Nothing"}
        </li>
      ))}
    </ul>
  );
}

/** A clicker cannot scroll, so its next press brings up pictures that are below the screen's edge. */
function showPictures(): boolean {
  const pictures = document.querySelector("[data-steps]");
  const { top = 0, bottom = 0 } = pictures?.getBoundingClientRect() ?? {};
  if (top < 40 || bottom <= innerHeight + 1) return false;
  pictures?.scrollIntoView();
  return true;
}

export function LiveProjector({
  initial,
  site,
}: {
  initial: ProjectorView;
  site: string;
}): ReactNode {
  const { view, act, problem } = useTeachersView("projector", initial, showPictures);
  const { room, code, joined, answered, results } = view;
  const { question, phase, key } = room;
  const seconds = useSecondsLeft(room);
  useEffect(() => void scrollTo(0, 0), [phase]);
  const isDense = results !== null && linesOf(results) > MOST_LINES;
  const controls = `/teach/live/${room.id}`;
  return (
    <div data-projector className="mx-auto max-w-[120rem] space-y-5 p-4 lg:px-10 lg:py-6">
      <div className="flex flex-wrap items-center gap-x-8 gap-y-2">
        <h1 aria-live="polite" className="text-2xl font-semibold tracking-tight lg:text-4xl">
          {headlineOf(room, seconds)}
        </h1>
        <p className="text-muted lg:text-2xl">{placeOf(room)}</p>
        <div className="ml-auto flex flex-wrap gap-1">
          {phase === "ended" ? (
            <ButtonLink small href={controls}>
              Summary, for the teacher
            </ButtonLink>
          ) : (
            <>
              <a
                href={controls}
                target="_blank"
                className={buttonClass({ small: true, tone: "quiet" })}
              >
                <SlidersHorizontal aria-hidden /> Controls
                <span className="sr-only">(opens a new window, with the answer in it)</span>
              </a>
              <Button
                small
                tone="quiet"
                onClick={() => void document.documentElement.requestFullscreen?.().catch(() => {})}
              >
                <Maximize aria-hidden /> Full screen
              </Button>
              <Button small tone="primary" onClick={() => act({ step: "forward" })}>
                {phase === "lobby" ? "Start" : "Next"} <ArrowRight aria-hidden />
              </Button>
            </>
          )}
        </div>
      </div>
      {problem && <Notice tone="caution">{problem}</Notice>}
      {phase === "lobby" && code && (
        <>
          <Invitation site={site} code={code} large />
          <p className="text-center text-2xl tabular-nums lg:text-4xl">{joined} joined</p>
        </>
      )}
      {question && (
        <div
          className={clsx(
            "grid grid-cols-1 items-start gap-x-10 gap-y-6",
            isDense
              ? "lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]"
              : "lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]",
          )}
        >
          <div className="min-w-0 space-y-4 lg:text-2xl">
            <Prose html={question.promptHtml} />
            <Program {...question} />
            {question.question.kind === "choice" && !results && (
              <Options options={question.question.options} />
            )}
          </div>
          <div className={clsx("min-w-0 space-y-6", isDense ? "2xl:text-2xl" : "lg:text-2xl")}>
            {!key && (
              <div className="flex flex-wrap items-baseline justify-between gap-4 text-2xl lg:text-4xl">
                <p className="tabular-nums">
                  <strong className="text-[1.6em] font-semibold">{answered}</strong> of {joined}{" "}
                  answered
                </p>
                <Countdown seconds={seconds} />
              </div>
            )}
            {key && !results?.groups.some(({ right }) => right) && (
              <p>
                Python gives{" "}
                <span className="block font-mono whitespace-pre-wrap text-good">{key.text}</span>
              </p>
            )}
            {results ? (
              <Groups results={results} most={MOST_GROUPS} rightFirst twoColumns={isDense} />
            ) : (
              code && <Invitation site={site} code={code} />
            )}
          </div>
        </div>
      )}
      {key && <ProjectedPictures key={question?.id} roundId={room.id} />}
    </div>
  );
}
