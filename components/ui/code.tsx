import clsx from "clsx";
import type { ReactNode } from "react";
import type { HighlightedCode, Token } from "@/exercises/highlight";

export function Tokens({ line }: { line: Token[] }): ReactNode {
  return line.map(([text, classes], index) =>
    classes ? (
      <span key={index} className={classes}>
        {text}
      </span>
    ) : (
      text
    ),
  );
}

interface CodeProps {
  code: HighlightedCode;
  /** Lines to point at, from 1. */
  marked?: number[];
  label?: string;
  className?: string;
}

export function Code({ code, marked = [], label = "Program", className }: CodeProps): ReactNode {
  return (
    <pre
      role="group"
      aria-label={label}
      tabIndex={0}
      className={clsx(
        "relative overflow-auto rounded-xl border bg-surface py-3 font-mono text-[0.8125rem] leading-6 sm:text-[0.9375rem] sm:leading-7",
        className,
      )}
    >
      <code className="block w-max min-w-full">
        {code.lines.map((line, index) => (
          <span
            key={index}
            data-line={index + 1}
            aria-current={marked.includes(index + 1) || undefined}
            className="code-line"
          >
            <Tokens line={line} />
            {"\n"}
          </span>
        ))}
      </code>
    </pre>
  );
}
