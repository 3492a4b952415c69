import type { ReactNode } from "react";
import { Tokens } from "@/components/ui/code";
import type { Token } from "@/exercises/highlight";

/** A program with fields between its lines. Long lines wrap, so that no field scrolls out of view. */
export function Listing({ task, children }: { task: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-2 text-sm font-medium">{task}</legend>
      <div className="rounded-xl border bg-surface py-3 pr-3 font-mono text-[0.8125rem] leading-6 sm:text-[0.9375rem] sm:leading-7">
        {children}
      </div>
    </fieldset>
  );
}

interface ListingLineProps {
  /** A prompt or a line's number. */
  margin: ReactNode;
  line: Token[];
  children?: ReactNode;
}

export function ListingLine({ margin, line, children }: ListingLineProps): ReactNode {
  return (
    <div className="flex items-baseline">
      <span aria-hidden className="mr-2.5 w-9 shrink-0 text-right text-muted select-none sm:w-11">
        {margin}
      </span>
      <code className="min-w-0 flex-1 wrap-anywhere whitespace-pre-wrap">
        <Tokens line={line} />
        {"\n"}
      </code>
      {children}
    </div>
  );
}
