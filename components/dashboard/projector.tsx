"use client";

import clsx from "clsx";
import { Check, Maximize } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import type { ClassPoll } from "@/server/dashboards/class-poll";
import { Comparison, Stepper } from "../lesson/lazy-diagrams";
import { Button } from "../ui/button";
import { Code, LARGE_CODE } from "../ui/code";
import { Disclosure } from "../ui/disclosure";
import { Sentence } from "../ui/prose";

const letterOf = (place: number): string => String.fromCharCode(65 + place);

function Options({ options, revealed }: Pick<ClassPoll, "options"> & { revealed: boolean }) {
  return (
    <ol aria-label="Options" className="space-y-3">
      {options.map(({ text, exception, from }, place) => (
        <li
          key={place}
          className={clsx(
            "flex items-center gap-4 rounded-xl border-2 px-4 py-3 md:text-2xl",
            revealed && from === "python" ? "border-good bg-good-soft" : "bg-surface",
          )}
        >
          <span className="font-semibold text-muted">{letterOf(place)}</span>
          <span className="min-w-0 flex-1 font-mono wrap-anywhere whitespace-pre-wrap">
            {text}
            {exception && <span className="block text-wrong">{exception}</span>}
            {!text && !exception && <span className="font-sans text-muted">Nothing</span>}
          </span>
          {revealed && from === "python" && (
            <Check role="img" aria-label="Right" className="size-7 shrink-0 text-good" />
          )}
        </li>
      ))}
    </ol>
  );
}

function Answer({ poll: { options, title } }: { poll: ClassPoll }): ReactNode {
  const [python, belief] = ["python", "belief"].map((source) =>
    options.findIndex(({ from }) => from === source),
  ) as [number, number];
  return (
    <p className="md:text-xl">
      <strong className="font-semibold">Python gives {letterOf(python)}.</strong>{" "}
      {belief >= 0 && (
        <>
          {letterOf(belief)} follows from a false belief: “<Sentence text={title} />
          ”.
        </>
      )}
    </p>
  );
}

/** Large enough for the back row. Nothing names the belief until the class has voted. */
export function Projector({ poll, back }: { poll: ClassPoll; back: ReactNode }): ReactNode {
  const { code, options, divergence, trace } = poll;
  const screen = useRef<HTMLDivElement>(null);
  const [revealed, setRevealed] = useState(false);
  const [stepping, setStepping] = useState(false);
  return (
    <div
      ref={screen}
      className="space-y-6 bg-page [&:fullscreen]:overflow-auto [&:fullscreen]:p-12"
    >
      <div className="flex items-center justify-between gap-4 in-[:fullscreen]:hidden print:hidden">
        {back}
        <Button small onClick={() => void screen.current?.requestFullscreen?.().catch(() => {})}>
          <Maximize aria-hidden /> Full screen
        </Button>
      </div>
      <h1 className="text-2xl font-semibold tracking-tight md:text-4xl">What does it print?</h1>
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(28rem,auto)_minmax(22rem,1fr)]">
        <Code code={code} className={LARGE_CODE} />
        <div className="min-w-0 space-y-4">
          <Options options={options} revealed={revealed} />
          <Button
            tone={revealed ? "plain" : "primary"}
            className="w-full"
            onClick={() => setRevealed(!revealed)}
          >
            {revealed ? "Hide the answer" : "Show the answer"}
          </Button>
        </div>
      </div>
      <div role="status">{revealed && <Answer poll={poll} />}</div>
      {revealed && (
        <div className="space-y-4 in-[:fullscreen]:[zoom:1.3]">
          {divergence && <Comparison code={code} divergence={divergence} />}
          <Disclosure summary="Step through it" onToggle={() => setStepping(true)}>
            {stepping && <Stepper code={code} trace={trace} />}
          </Disclosure>
        </div>
      )}
    </div>
  );
}
