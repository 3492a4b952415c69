import {
  ArrowDownToDot,
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  LocateFixed,
  RedoDot,
} from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Stepping } from "./use-stepper";

interface MoveProps {
  label: string;
  hint?: string;
  isPossible: boolean;
  onMove: () => void;
  tone?: "quiet";
  busy?: boolean;
  children: ReactNode;
}

/** A disabled button would drop the focus, and with it the arrow keys. */
function Move({ label, hint, isPossible, onMove, tone, busy, children }: MoveProps): ReactNode {
  return (
    <Button
      tone={tone}
      busy={busy}
      aria-label={label}
      title={hint ?? label}
      aria-disabled={!isPossible}
      className="px-3! whitespace-nowrap @max-xs:px-2! aria-disabled:opacity-40"
      onClick={onMove}
    >
      {children}
    </Button>
  );
}

export function StepControls({ stepper }: { stepper: Stepping }): ReactNode {
  const { index, inside, trace, go, isLoadingParts } = stepper;
  const count = trace.steps.length;
  const position = `${(index + 1).toLocaleString("en")} of ${count.toLocaleString("en")}`;
  const hasMore = index < count - 1 || inside?.hasEnded === false;
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-1.5">
      <div className="flex gap-1.5 @max-lg:order-1 @max-lg:w-full @max-lg:*:not-first:not-last:flex-1 @max-xs:gap-1">
        <Move label="First step" tone="quiet" isPossible={index > 0} onMove={() => go(0)}>
          <ChevronFirst aria-hidden />
        </Move>
        <Move label="Back one step" isPossible={index > 0 || !!inside} onMove={stepper.back}>
          <ChevronLeft aria-hidden />
          Back
        </Move>
        <Move label="Forward one step" isPossible={hasMore} onMove={stepper.forward}>
          Forward
          <ChevronRight aria-hidden />
        </Move>
        <Move label="Last step" tone="quiet" isPossible={hasMore} onMove={() => go(count - 1)}>
          <ChevronLast aria-hidden />
        </Move>
      </div>
      <div className="flex gap-1.5 text-sm @max-lg:order-2 @max-lg:w-full @max-lg:flex-wrap @max-lg:*:flex-1">
        <Move
          label="Step inside"
          hint="Go through the marked line part by part (I)"
          busy={isLoadingParts}
          isPossible={!inside || inside.stop + 1 < inside.stops || index < count - 1}
          onMove={stepper.stepInside}
        >
          {!isLoadingParts && <ArrowDownToDot aria-hidden />}
          Step inside
        </Move>
        <Move
          label="Step over"
          hint="Go forward without stopping in a call (O)"
          isPossible={hasMore}
          onMove={stepper.stepOver}
        >
          <RedoDot aria-hidden />
          Step over
        </Move>
        {stepper.chosen !== null && (
          <Move
            label="Next change of the chosen object"
            hint="Go to the next change of the chosen object (N)"
            isPossible={hasMore}
            onMove={stepper.runToChange}
          >
            <LocateFixed aria-hidden />
            Next change
          </Move>
        )}
      </div>
      <div className="flex min-w-52 flex-1 items-center gap-4">
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`Step ${position}`}
          min={1}
          max={count}
          value={index + 1}
          onChange={({ target }) => go(target.valueAsNumber - 1)}
          className="h-8 min-w-0 flex-1 cursor-pointer"
        />
        <span className="min-w-24 text-right text-sm text-muted tabular-nums">Step {position}</span>
      </div>
    </div>
  );
}
