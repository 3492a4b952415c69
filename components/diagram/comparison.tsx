"use client";

import clsx from "clsx";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { Tokens } from "@/components/ui/code";
import { Sentence } from "@/components/ui/prose";
import type { Divergence } from "@/engine/diagnosis/types";
import type { HighlightedCode } from "@/exercises/highlight";
import { sourceOf } from "../ui/source-of";
import { Diagram } from "./diagram";
import { markOnly, type Marks } from "./marks";
import { Printed } from "./printed";
import { RunningCode } from "./running-code";
import { type ComparedSide, sideBySide } from "./side-by-side";
import { SignKey, UpcomingKey } from "./sign";
import { StateList } from "./state-text";

const MOST_FACTS = 2;
const MOST_FACTS_IN_WORDS = 8;

type View = "parting" | "end" | "steps";

interface SideProps {
  side: ComparedSide;
  view: View;
  title: string;
  look: string;
  showsOutput: boolean;
  isInWords: boolean;
}

function Side({ side, view, title, look, showsOutput, isInWords }: SideProps): ReactNode {
  const { trace, step, state, facts, narration, ports, objects } = side;
  const emphasise = (marks: Marks): Marks => ({
    ...marks,
    cells: markOnly(ports, "differs", marks.cells),
    objects: markOnly(objects, "differs", marks.objects),
  });
  const isStepping = view === "steps";
  const differing = facts
    .slice(0, isInWords ? MOST_FACTS_IN_WORDS : Math.min(side.mainFacts, MOST_FACTS))
    .join(" ");
  const told = { parting: differing || narration, end: differing, steps: narration }[view];
  return (
    <figure
      className={clsx(
        "row-span-3 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-1 rounded-xl border border-line-strong bg-surface px-3 py-2",
        look,
      )}
    >
      <figcaption className={clsx("text-sm leading-6 wrap-anywhere", isStepping && "min-h-[3lh]")}>
        <span className="font-semibold after:content-['._'] @xl:block @xl:text-base @xl:after:content-none">
          {title}
        </span>
        <span aria-live={isStepping ? "polite" : undefined}>
          <Sentence text={told} />
        </span>
      </figcaption>
      <Diagram
        trace={trace}
        step={step}
        state={state}
        still={!isStepping}
        paired
        label={title}
        emphasise={facts.length > 0 ? emphasise : undefined}
      />
      <div className="min-w-0">
        {showsOutput && <Printed output={state.output} />}
        {isInWords && <StateList state={side.plainState} />}
      </div>
    </figure>
  );
}

function Line({ code, line }: { code: HighlightedCode; line: number }): ReactNode {
  const tokens = code.lines[line - 1] ?? [];
  return (
    <code className="inline-code">
      <Tokens
        line={tokens.map(([text, classes], at) => [at === 0 ? text.trimStart() : text, classes])}
      />
    </code>
  );
}

interface StepsProps {
  code: HighlightedCode;
  line: number;
  index: number;
  count: number;
  onStep: (index: number) => void;
}

function Steps({ code, line, index, count, onStep }: StepsProps): ReactNode {
  const position = `Step ${(index + 1).toLocaleString("en")} of ${count.toLocaleString("en")}`;
  // A disabled button would drop the focus, and with it the arrow keys.
  const move = (label: string, to: number, content: ReactNode) => (
    <Button
      small
      aria-label={label}
      aria-disabled={to < 0 || to >= count}
      className="aria-disabled:opacity-40"
      onClick={() => onStep(to)}
    >
      {content}
    </Button>
  );
  function onKeyDown(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by || event.altKey || event.metaKey) return;
    event.preventDefault();
    onStep(index + by);
  }
  return (
    <div
      role="group"
      aria-label="Step through both"
      className="overflow-hidden rounded-xl border bg-surface"
    >
      <RunningCode code={code} line={line} className="max-h-28 @lg:max-h-48" />
      <div className="flex items-center gap-2 border-t p-2" onKeyDown={onKeyDown}>
        {move("Both back one step", index - 1, <ChevronLeft aria-hidden />)}
        {move("Both forward one step", index + 1, <ChevronRight aria-hidden />)}
        <input
          type="range"
          aria-label="Step of both"
          aria-valuetext={position}
          min={1}
          max={count}
          value={index + 1}
          onChange={({ target }) => onStep(target.valueAsNumber - 1)}
          className="h-8 min-w-0 flex-1 cursor-pointer"
        />
        <span className="text-sm whitespace-nowrap text-muted tabular-nums">{position}</span>
      </div>
    </div>
  );
}

interface ComparisonProps {
  code: HighlightedCode;
  divergence: Divergence;
  /** The heading of the side that is not Python's. */
  belief?: string;
}

export function Comparison({
  code,
  divergence,
  belief = "As you pictured it",
}: ComparisonProps): ReactNode {
  const runs = useMemo(() => sideBySide(divergence, sourceOf(code)), [divergence, code]);
  const [chosen, setChosen] = useState({ runs, view: "parting" as View, step: 0 });
  const { view, step } = chosen.runs === runs ? chosen : { view: "parting" as View, step: 0 };
  const [isInWords, setInWords] = useState(false);
  const last = runs.count - 1;
  const index = { parting: runs.parting, end: last, steps: step }[view];
  const moment = useMemo(() => runs.at(index), [runs, index]);
  const go = (to: number) => setChosen({ runs, view, step: Math.max(0, Math.min(last, to)) });

  const { line, shownAt } = divergence;
  const [pictured, actual] = moment.sides;
  const hasEnd = runs.parting < last && !pictured.trace.cut && !actual.trace.cut;
  const showsOutput =
    pictured.state.output !== actual.state.output ||
    (view === "steps" && actual.state.output !== "");
  const choice = (to: View, text: string) => (
    <button
      type="button"
      aria-pressed={view === to}
      onClick={() => setChosen({ runs, view: to, step })}
      className="min-h-8 grow rounded-md px-2 whitespace-nowrap text-muted aria-pressed:bg-surface aria-pressed:font-medium aria-pressed:text-ink aria-pressed:ring aria-pressed:ring-line-strong/60 @lg:px-3"
    >
      {text}
    </button>
  );
  return (
    <div className="@container space-y-2">
      <div className="flex flex-wrap items-center justify-between gap-2 text-sm">
        <p className="min-w-0 wrap-anywhere">
          They part ways at line {line}: <Line code={code} line={line} />
          {shownAt !== line && (
            <span className="text-muted"> It shows once line {shownAt} has run.</span>
          )}
        </p>
        {last > 0 && (
          <div
            role="group"
            aria-label="Moment to compare"
            className="flex rounded-lg bg-sunken p-0.5 @max-lg:w-full"
          >
            {choice("parting", `At line ${shownAt}`)}
            {hasEnd && choice("end", "At the end")}
            {choice("steps", "Step by step")}
          </div>
        )}
      </div>
      {view === "steps" && (
        <Steps code={code} line={moment.line} index={index} count={runs.count} onStep={go} />
      )}
      <div className="grid grid-cols-1 gap-2 @xl:grid-cols-2 @xl:gap-x-3">
        <Side
          side={pictured}
          title={belief}
          look="border-dashed"
          view={view}
          showsOutput={showsOutput}
          isInWords={isInWords}
        />
        <Side
          side={actual}
          title="As Python does it"
          look="border-solid"
          view={view}
          showsOutput={showsOutput}
          isInWords={isInWords}
        />
      </div>
      <div className="flex flex-wrap items-center gap-x-4 text-sm text-muted">
        {pictured.facts.length > 0 && (
          <>
            <SignKey mark="differs">marks what differs</SignKey>
            {moment.sides.some(({ state }) => state.loops.length > 0) && <UpcomingKey />}
          </>
        )}
        <Button
          small
          tone="quiet"
          className="ml-auto"
          aria-expanded={isInWords}
          onClick={() => setInWords(!isInWords)}
        >
          {isInWords ? "Hide the words" : "In words"}
        </Button>
      </div>
    </div>
  );
}
