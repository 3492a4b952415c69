"use client";

import { Scissors } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useMemo, useState } from "react";
import { Code } from "@/components/ui/code";
import { Check } from "@/components/ui/field";
import { Sentence } from "@/components/ui/prose";
import { narrate } from "@/engine/trace/narration";
import { replay } from "@/engine/trace/state";
import type { Trace } from "@/engine/trace/types";
import type { HighlightedCode } from "@/exercises/highlight";
import { Diagram } from "./diagram";
import { Legend } from "./legend";
import { Printed } from "./printed";
import { RunningCode } from "./running-code";
import { StateText } from "./state-text";
import { StepControls } from "./step-controls";

interface StepperProps {
  code: HighlightedCode;
  trace: Trace;
  /** An index into the trace's steps. Past the end means the last. */
  initialStep?: number;
  /** Starts with numbers and strings drawn as objects. */
  initialAtoms?: boolean;
  onStep?: (step: number) => void;
  /** Takes the focus, so that the arrow keys step at once. */
  autoFocus?: boolean;
}

function takeFocus(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
}

export function Stepper({
  code,
  trace,
  initialStep = 0,
  initialAtoms = false,
  onStep,
  autoFocus,
}: StepperProps): ReactNode {
  const [chosen, setChosen] = useState<{ trace: Trace; step: number }>();
  const [atoms, setAtoms] = useState(initialAtoms);
  const last = trace.steps.length - 1;
  const within = (step: number) => Math.max(0, Math.min(last, step));
  const index = within(chosen?.trace === trace ? chosen.step : initialStep);
  const stateAt = useMemo(() => replay(trace), [trace]);
  const prints = useMemo(
    () => trace.steps.some(({ events }) => events.some(({ event }) => event === "printed")),
    [trace],
  );
  const [before, after] = useMemo(() => [stateAt(index - 1), stateAt(index)], [stateAt, index]);
  const step = trace.steps[index];
  if (!step) return <Code code={code} />;

  function go(to: number): void {
    setChosen({ trace, step: within(to) });
    onStep?.(within(to));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last }[event.key];
    const target = event.target as HTMLElement;
    const scrolls = target.scrollWidth > target.clientWidth + 1;
    if (to === undefined || scrolls || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    go(to);
  }

  return (
    <div
      role="group"
      aria-label="Step through the program"
      ref={autoFocus ? takeFocus : undefined}
      tabIndex={-1}
      onKeyDown={onKeyDown}
      className="@container rounded-xl border bg-surface"
    >
      <div className="grid grid-cols-1 @4xl:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] @4xl:grid-rows-[auto_auto_1fr]">
        <div className="overflow-hidden rounded-t-xl @4xl:row-start-2 @4xl:rounded-none">
          <RunningCode
            code={code}
            line={step.line}
            className="max-h-44 @lg:max-h-72 @4xl:max-h-[28rem]"
          />
        </div>
        <div className="space-y-2 border-y p-3 @4xl:col-span-2 @4xl:row-start-1 @4xl:border-t-0 @4xl:px-4">
          <StepControls step={index} count={last + 1} onStep={go} />
          <p
            aria-live="polite"
            aria-atomic
            className="min-h-[3lh] text-sm leading-6 wrap-anywhere @lg:min-h-[2lh] @lg:text-base @4xl:min-h-lh"
          >
            <Sentence text={narrate(step, before, after)} />
          </p>
          {trace.cut && (
            <p className="flex items-center gap-1.5 text-sm text-caution">
              <Scissors aria-hidden className="size-4 shrink-0" />
              {index === last
                ? "The trace is cut. The program may have gone on, or held more than is drawn."
                : "This trace is cut short."}
            </p>
          )}
        </div>
        <div className="min-w-0 p-2 @lg:p-4 @4xl:row-span-2 @4xl:border-l">
          <Diagram
            trace={trace}
            step={index}
            state={after}
            atoms={atoms}
            label={`Names and objects after step ${index + 1}`}
            caption={<Legend trace={trace} />}
          />
        </div>
        <div className="flex min-w-0 flex-col gap-2 p-3 text-sm @4xl:px-4">
          {prints && <Printed output={after.output} earlier={before.output.length} />}
          <div className="mt-auto pt-1">
            <Check
              label="Draw numbers and strings as objects"
              checked={atoms}
              onChange={({ target }) => setAtoms(target.checked)}
            />
            <StateText state={after} />
          </div>
        </div>
      </div>
    </div>
  );
}
