"use client";

import { Scissors } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { Code } from "@/components/ui/code";
import { Sentence } from "@/components/ui/prose";
import { Diagram } from "./diagram";
import { Legend } from "./legend";
import type { Marks } from "./marks";
import { Printed } from "./printed";
import { RunningCode } from "./running-code";
import { StateText } from "./state-text";
import { StepControls } from "./step-controls";
import { type StepperOptions, type Stepping, useStepper } from "./use-stepper";

interface StepperProps extends StepperOptions {
  /** Starts with numbers and strings drawn as objects. */
  initialAtoms?: boolean;
  /** Takes the focus, so that the arrow keys step at once. */
  autoFocus?: boolean;
}

function takeFocus(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
}

/** The controls and the sentence. They fit themselves to the nearest `@container`. */
export function StepperBar({ stepper }: { stepper: Stepping }): ReactNode {
  const { trace, index, inside, part, sentence, notice } = stepper;
  return (
    <div className="space-y-2">
      <StepControls stepper={stepper} />
      <p
        aria-live="polite"
        aria-atomic
        className="min-h-[3lh] text-sm leading-6 wrap-anywhere @lg:min-h-[2lh] @lg:text-base @4xl:min-h-lh"
      >
        {inside && part && (
          <span className="text-muted tabular-nums">
            Part {inside.stop + 1} of {inside.stops}:{" "}
          </span>
        )}
        <Sentence text={sentence} />
        {notice && <span className="text-caution"> {notice}</span>}
      </p>
      {trace.cut && (
        <p className="flex items-center gap-1.5 text-sm text-caution">
          <Scissors aria-hidden className="size-4 shrink-0" />
          {index === trace.steps.length - 1
            ? "The trace is cut. The program may have gone on, or held more than is drawn."
            : "This trace is cut short."}
        </p>
      )}
    </div>
  );
}

export function StepperPicture({
  stepper,
  initialAtoms,
  fills,
}: {
  stepper: Stepping;
  initialAtoms?: boolean;
  fills?: boolean;
}): ReactNode {
  const { drawn, index, part, inside, trace } = stepper;
  const value = part?.action === "evaluated" ? part.object : undefined;
  const withValue = (marks: Marks): Marks =>
    value === undefined || marks.objects.has(value)
      ? marks
      : { ...marks, objects: new Map(marks.objects).set(value, "pointed") };
  return (
    <Diagram
      {...drawn}
      initialAtoms={initialAtoms}
      fills={fills}
      emphasise={withValue}
      chosen={stepper.chosen}
      onChoose={stepper.choose}
      label={`Names and objects ${inside?.hasEnded === false ? "during" : "after"} step ${index + 1}`}
      caption={<Legend trace={trace} />}
    />
  );
}

export function Stepper({ initialAtoms, autoFocus, ...options }: StepperProps): ReactNode {
  const { code, trace } = options;
  const stepper = useStepper(options);
  const prints = useMemo(
    () => trace.steps.some(({ events }) => events.some(({ event }) => event === "printed")),
    [trace],
  );
  if (trace.steps.length === 0) return <Code code={code} />;

  return (
    <div
      role="group"
      aria-label="Step through the program"
      ref={autoFocus ? takeFocus : undefined}
      tabIndex={-1}
      onKeyDown={stepper.onKeyDown}
      className="@container rounded-xl border bg-surface"
    >
      <div className="grid grid-cols-1 @4xl:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] @4xl:grid-rows-[auto_auto_1fr]">
        <div className="overflow-hidden rounded-t-xl @4xl:row-start-2 @4xl:rounded-none">
          <RunningCode
            code={code}
            line={stepper.line}
            part={stepper.part}
            onLine={stepper.runToLine}
            className="max-h-44 @lg:max-h-72 @4xl:max-h-[28rem]"
          />
        </div>
        <div className="border-y p-3 @4xl:col-span-2 @4xl:row-start-1 @4xl:border-t-0 @4xl:px-4">
          <StepperBar stepper={stepper} />
        </div>
        <div className="min-w-0 p-2 @lg:p-4 @4xl:row-span-2 @4xl:border-l">
          <StepperPicture stepper={stepper} initialAtoms={initialAtoms} />
        </div>
        <div className="flex min-w-0 flex-col gap-2 p-3 text-sm @4xl:px-4">
          {prints && <Printed output={stepper.state.output} earlier={stepper.earlierOutput} />}
          <div className="mt-auto pt-1">
            <p className="pb-1 text-muted">
              Choose a line to run to it, or an object to follow its changes.
            </p>
            <StateText state={stepper.state} />
          </div>
        </div>
      </div>
    </div>
  );
}
