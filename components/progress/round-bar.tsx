import clsx from "clsx";
import type { ReactNode } from "react";
import type { Step } from "@/server/progress/step";
import { goalText, placeText, reasonText } from "./reason";

/** Stands above an exercise: the round's goal, and how near its end is. */
export function RoundBar({ step: { round, reason } }: { step: Step }): ReactNode {
  const why = reasonText(reason);
  return (
    <div className="w-full space-y-1.5 pb-2">
      <p className="flex flex-wrap justify-between gap-x-4">
        <span>{placeText(round)}</span>
        {round.number > 0 && <span>Goal: {goalText(round.goal)}</span>}
      </p>
      <div aria-hidden className="flex gap-1">
        {Array.from({ length: round.of }, (_, done) => (
          <span
            key={done}
            className={clsx(
              "h-1.5 flex-1 rounded-full",
              done < round.question - 1 && "bg-accent",
              done === round.question - 1 && "border border-accent bg-accent-soft",
              done >= round.question && "bg-line",
            )}
          />
        ))}
      </div>
      {why && <p className="text-ink">{why}</p>}
    </div>
  );
}
