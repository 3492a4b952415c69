import clsx from "clsx";
import type { ReactNode } from "react";
import type { Judgement } from "@/exercises/types";
import { Sentence } from "../ui/prose";

/** In characters: outputs this narrow fit side by side on a phone. */
const NARROW = 14;

function Side({
  label,
  text,
  marked,
}: {
  label: string;
  text: string;
  marked?: number;
}): ReactNode {
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <p className="text-sm font-medium">{label}</p>
      <pre
        role="group"
        aria-label={label}
        tabIndex={0}
        className="max-h-72 flex-1 overflow-auto rounded-lg border bg-surface py-1 font-mono sm:py-2 text-sm leading-6"
      >
        {text === "" && <span className="px-3 font-sans text-muted italic">Nothing</span>}
        {text !== "" &&
          text.split("\n").map((line, index) => (
            <span
              key={index}
              className={clsx(
                "block w-max min-w-full border-l-3 px-2.5",
                index + 1 === marked
                  ? "border-caution bg-caution-soft font-semibold"
                  : "border-transparent",
              )}
            >
              {line}
              {"\n"}
            </span>
          ))}
      </pre>
    </div>
  );
}

function whereTheyDiffer({
  line,
  given,
  expected,
}: NonNullable<Judgement["firstDifference"]>): string {
  if (given === null) return `Python's output goes on to line ${line}; yours stops before it.`;
  if (expected === null) return `Python's output has no line ${line}.`;
  return `The first difference is on line ${line} of the output.`;
}

/** A predicted output beside the real one. */
export function Difference({
  parts: [output],
  firstDifference,
}: Pick<Judgement, "parts" | "firstDifference">): ReactNode {
  if (!output) return null;
  const isOneLine = !`${output.given}${output.expected}`.includes("\n");
  const isNarrow = `${output.given}\n${output.expected}`
    .split("\n")
    .every((line) => line.length <= NARROW);
  const marked = isOneLine ? undefined : firstDifference?.line;
  return (
    <>
      <div className={clsx("grid gap-2 sm:grid-cols-2 sm:gap-3", isNarrow && "grid-cols-2")}>
        <Side label="You predicted" text={output.given} marked={marked} />
        <Side label="Python gives" text={output.expected} marked={marked} />
      </div>
      {firstDifference?.note && (
        <p className="text-sm">
          <Sentence text={firstDifference.note} />
        </p>
      )}
      {firstDifference && !isOneLine && (
        <p className="text-sm">{whereTheyDiffer(firstDifference)}</p>
      )}
    </>
  );
}
