import type { ReactNode } from "react";
import { Tokens } from "@/components/ui/code";
import type { Token } from "@/exercises/highlight";

/** A program with fields between its lines. Long lines wrap, so that no field scrolls out of view. */
export function Listing({ task, children }: { task: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0 rounded-xl border bg-surface">
      {/* Inside the frame, so that it does not come between a prompt and the code that it leads to. */}
      <legend className="float-left w-full border-b px-3 py-2 text-sm font-medium sm:px-4">
        {task}
      </legend>
      <div className="clear-left py-3 pr-3 font-mono text-[0.8125rem] leading-6 sm:text-[0.9375rem] sm:leading-7">
        {children}
      </div>
    </fieldset>
  );
}

interface ListingLineProps {
  number: number;
  prompt?: string;
  line: Token[];
  /** The numbers of the lines to point at. */
  marked?: number[];
  children?: ReactNode;
}

export function ListingLine({
  number,
  prompt,
  line,
  marked,
  children,
}: ListingLineProps): ReactNode {
  return (
    <div
      aria-current={marked?.includes(number) || undefined}
      className="flex items-baseline gap-2 border-l-3 border-transparent aria-[current]:border-accent aria-[current]:bg-accent-soft sm:gap-3"
    >
      <span className="w-5 shrink-0 text-right text-xs text-muted select-none sm:w-8">
        {number}
      </span>
      {prompt && (
        <span aria-hidden className="shrink-0 text-muted select-none">
          {prompt}
        </span>
      )}
      <code className="min-w-0 flex-1 wrap-anywhere whitespace-pre-wrap">
        <Tokens line={line} />
        {"\n"}
      </code>
      {children}
    </div>
  );
}
