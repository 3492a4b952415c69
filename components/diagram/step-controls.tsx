import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";

interface StepControlsProps {
  step: number;
  count: number;
  onStep: (step: number) => void;
}

export function StepControls({ step, count, onStep }: StepControlsProps): ReactNode {
  const position = `${(step + 1).toLocaleString("en")} of ${count.toLocaleString("en")}`;
  const button = (label: string, to: number, content: ReactNode, tone?: "quiet") => (
    // A disabled button would drop the focus, and with it the arrow keys.
    <Button
      tone={tone}
      aria-label={label}
      title={label}
      aria-disabled={to < 0 || to >= count || to === step}
      className="px-3! @max-xs:px-2! aria-disabled:opacity-40"
      onClick={() => onStep(to)}
    >
      {content}
    </Button>
  );
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
      <div className="flex gap-1.5 @max-lg:order-last @max-lg:w-full @max-lg:*:not-first:not-last:flex-1 @max-xs:gap-1">
        {button("First step", 0, <ChevronFirst aria-hidden />, "quiet")}
        {button(
          "Back one step",
          step - 1,
          <>
            <ChevronLeft aria-hidden />
            Back
          </>,
        )}
        {button(
          "Forward one step",
          step + 1,
          <>
            Forward
            <ChevronRight aria-hidden />
          </>,
        )}
        {button("Last step", count - 1, <ChevronLast aria-hidden />, "quiet")}
      </div>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`Step ${position}`}
        min={1}
        max={count}
        value={step + 1}
        onChange={({ target }) => onStep(target.valueAsNumber - 1)}
        className="h-8 min-w-0 flex-1 cursor-pointer"
      />
      <span className="min-w-24 text-right text-sm text-muted tabular-nums">Step {position}</span>
    </div>
  );
}
