"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { RunningCode } from "@/components/diagram/running-code";
import { StateText } from "@/components/diagram/state-text";
import { StepperBar, StepperPicture } from "@/components/diagram/stepper";
import type { Stepping } from "@/components/diagram/use-stepper";
import type { HighlightedCode } from "@/exercises/highlight";

interface PicturePaneProps {
  code: HighlightedCode;
  stepper: Stepping;
  /** The program or its typed lines were edited after this run. */
  isStale: boolean;
  /** The pane takes the focus, so that the arrow keys step, whenever this is a new object. */
  focusFor: object | null;
}

export function PicturePane({ code, stepper, isStale, focusFor }: PicturePaneProps): ReactNode {
  const pane = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!focusFor) return;
    pane.current?.focus({ preventScroll: true });
    pane.current?.scrollIntoView({ block: "start" });
  }, [focusFor]);
  return (
    <div
      ref={pane}
      role="group"
      aria-label="Step through the program"
      tabIndex={-1}
      onKeyDown={stepper.onKeyDown}
      className="@container flex flex-col -outline-offset-2 lg:h-full lg:scroll-mt-24"
    >
      {/* In a narrow window the editor is out of sight. */}
      <div className="border-b lg:hidden">
        <RunningCode
          code={code}
          line={stepper.line}
          part={stepper.part}
          onLine={stepper.runToLine}
          className="max-h-44"
        />
      </div>
      <div className="border-b px-4 pt-3 pb-2">
        <StepperBar stepper={stepper} />
      </div>
      <div className="relative min-h-0 flex-1 px-2 pt-3 sm:px-4">
        <p role="status" className="top-2 right-8 z-10 text-sm lg:absolute">
          {isStale && (
            <span className="block rounded-lg bg-caution-soft px-3 py-1.5 text-caution">
              This is the run before your edit. Run again to see the change.
            </span>
          )}
        </p>
        <StepperPicture stepper={stepper} fills />
      </div>
      <div className="px-4 pb-2 text-sm lg:max-h-[40%] lg:shrink-0 lg:overflow-y-auto">
        <StateText state={stepper.state} />
      </div>
    </div>
  );
}
