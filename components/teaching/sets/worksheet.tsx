import type { ReactNode } from "react";
import type { PrintedExercise } from "@/server/sets/worksheet";
import { Prose, Sentence } from "../../ui/prose";
import { counted } from "../counted";
import { PaperQuestion } from "./paper-question";

interface SheetProps {
  title: string;
  /** Null when there is only one sheet. */
  letter: string | null;
  exercises: PrintedExercise[];
}

const PAPER =
  "space-y-5 rounded-xl border bg-surface p-4 sm:p-8 print:rounded-none print:border-0 print:p-0 print:not-first:break-before-page";
const ANSWER = "min-w-0 font-mono text-[0.8125rem] wrap-anywhere whitespace-pre-wrap";

function Heading({
  title,
  letter,
  isKey,
}: Omit<SheetProps, "exercises"> & { isKey?: boolean }): ReactNode {
  return (
    <h2 className="text-xl font-semibold tracking-tight wrap-anywhere">
      {isKey && "Key: "}
      <Sentence text={title} />
      {letter && <span className="font-normal whitespace-nowrap"> · Sheet {letter}</span>}
    </h2>
  );
}

export function QuestionSheet({ title, letter, exercises }: SheetProps): ReactNode {
  return (
    <section className={PAPER}>
      <div className="flex flex-wrap items-end justify-between gap-4">
        <Heading title={title} letter={letter} />
        <p className="flex w-64 gap-2 text-sm">
          Name <span className="flex-1 border-b border-line-strong" />
        </p>
      </div>
      {exercises.map((exercise, place) => (
        <div key={place} className="break-inside-avoid space-y-2 border-t pt-4">
          <div className="flex items-baseline justify-between gap-4">
            <h3 className="font-semibold">
              {place + 1}. <Sentence text={exercise.title} />
            </h3>
            <p className="text-xs whitespace-nowrap text-muted">
              {letter && `${letter} · `}
              {counted(exercise.points, "point")}
            </p>
          </div>
          <Prose html={exercise.promptHtml} className="text-sm" />
          <PaperQuestion {...exercise} />
        </div>
      ))}
    </section>
  );
}

export function KeySheet({ title, letter, exercises }: SheetProps): ReactNode {
  return (
    <section className={PAPER}>
      <Heading isKey title={title} letter={letter} />
      {exercises.map(({ title, key, mistakes }, place) => (
        <div
          key={place}
          className="grid break-inside-avoid gap-x-6 gap-y-2 border-t pt-3 sm:grid-cols-2 print:grid-cols-2"
        >
          <div className="min-w-0 space-y-1">
            <h3 className="text-sm font-semibold">
              {place + 1}. <Sentence text={title} />
            </h3>
            {key ? (
              <p className={ANSWER}>{key}</p>
            ) : (
              <p className="text-sm">Its author gave no solution.</p>
            )}
          </div>
          <div className="min-w-0 space-y-2 text-muted">
            {mistakes.map(({ belief, text }) => (
              <div key={belief}>
                <p className="text-xs">
                  Wrong, from believing <Sentence text={`“${belief}”`} />
                </p>
                <p className={ANSWER}>{text}</p>
              </div>
            ))}
          </div>
        </div>
      ))}
    </section>
  );
}
