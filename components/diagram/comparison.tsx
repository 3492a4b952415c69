"use client";

import clsx from "clsx";
import { type ReactNode, useMemo, useState } from "react";
import { Tokens } from "@/components/ui/code";
import { Sentence } from "@/components/ui/prose";
import type { Divergence } from "@/engine/diagnosis/types";
import { narrate } from "@/engine/trace/narration";
import { replay } from "@/engine/trace/state";
import type { HighlightedCode } from "@/exercises/highlight";
import { Diagram } from "./diagram";
import { differences } from "./differences";
import { markOnly, type Marks } from "./marks";
import { Printed } from "./printed";
import { SignKey, UpcomingKey } from "./sign";
import { StateText } from "./state-text";

const MOST_FACTS = 2;

function moment({ trace, step: parting }: Divergence["actual"], atEnd: boolean) {
  const step = atEnd ? trace.steps.length - 1 : Math.min(parting, trace.steps.length - 1);
  const stateAt = replay(trace);
  const [taken, state] = [trace.steps[step], stateAt(step)];
  return {
    trace,
    step,
    state,
    narration: taken ? narrate(taken, stateAt(step - 1), state) : "Nothing has run.",
  };
}

function sidesOf({ pictured, actual }: Divergence, atEnd: boolean, belief: string) {
  const [left, right] = [moment(pictured, atEnd), moment(actual, atEnd)];
  const [believed, real] = differences(left.state, right.state);
  const printsOtherwise = left.state.output !== right.state.output;
  return [
    { ...left, ...believed, printsOtherwise, title: belief, look: "border-dashed" },
    { ...right, ...real, printsOtherwise, title: "As Python does it", look: "border-solid" },
  ];
}

function Side({
  side,
  atEnd,
}: {
  side: ReturnType<typeof sidesOf>[number];
  atEnd: boolean;
}): ReactNode {
  const { title, trace, step, state, facts, ports, objects } = side;
  const emphasise = (marks: Marks): Marks => ({
    ...marks,
    cells: markOnly(ports, "differs", marks.cells),
    objects: markOnly(objects, "differs", marks.objects),
  });
  const told =
    facts.length > 0
      ? [...new Set(facts)].slice(0, MOST_FACTS).join(" ")
      : atEnd
        ? ""
        : side.narration;
  return (
    <figure
      className={clsx(
        "row-span-3 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-2 rounded-xl border border-line-strong bg-surface p-3",
        side.look,
      )}
    >
      <figcaption className="space-y-1">
        <span className="block font-semibold">{title}</span>
        <span className="block text-sm leading-6 wrap-anywhere">
          <Sentence text={told} />
        </span>
      </figcaption>
      <Diagram
        {...{ trace, step, state }}
        still
        label={title}
        emphasise={facts.length > 0 ? emphasise : undefined}
      />
      <div className="min-w-0">
        {side.printsOtherwise && <Printed output={state.output} />}
        <StateText state={state} />
      </div>
    </figure>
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
  const [atEnd, setAtEnd] = useState(false);
  const sides = useMemo(() => sidesOf(divergence, atEnd, belief), [divergence, atEnd, belief]);
  const { line, pictured, actual } = divergence;
  const goesOn =
    [pictured, actual].every(({ trace }) => !trace.cut) &&
    [pictured, actual].some(({ trace, step }) => step < trace.steps.length - 1);
  const choice = (end: boolean, text: string) => (
    <button
      type="button"
      aria-pressed={atEnd === end}
      onClick={() => setAtEnd(end)}
      className="min-h-8 rounded-md px-3 text-muted aria-pressed:bg-surface aria-pressed:font-medium aria-pressed:text-ink aria-pressed:shadow-sm"
    >
      {text}
    </button>
  );
  return (
    <div className="@container space-y-3">
      <div className="flex flex-wrap items-center justify-between gap-2 text-sm">
        <p className="min-w-0 wrap-anywhere">
          They part ways at line {line}:{" "}
          <code className="inline-code">
            <Tokens
              line={(code.lines[line - 1] ?? []).map(([text, classes], index) => [
                index === 0 ? text.trimStart() : text,
                classes,
              ])}
            />
          </code>
        </p>
        {goesOn && (
          <div
            role="group"
            aria-label="Moment to compare"
            className="flex rounded-lg bg-sunken p-0.5"
          >
            {choice(false, `At line ${line}`)}
            {choice(true, "At the end")}
          </div>
        )}
      </div>
      <div className="grid grid-cols-1 gap-3 @xl:grid-cols-2">
        {sides.map((side) => (
          <Side key={side.title} side={side} atEnd={atEnd} />
        ))}
      </div>
      {sides.some(({ facts }) => facts.length > 0) && (
        <p className="flex flex-wrap gap-x-4 text-sm text-muted">
          <SignKey mark="differs">marks what differs</SignKey>
          {sides.some(({ state }) => state.loops.length > 0) && <UpcomingKey />}
        </p>
      )}
    </div>
  );
}
