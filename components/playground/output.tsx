"use client";

import { type ReactNode, useEffect, useRef } from "react";
import type { Run } from "@/engine/types";

interface OutputProps {
  run: Run;
  /** How much had been printed before the step on show, and how much after it. */
  earlier: number;
  printed: number;
}

/** All that the program prints, with the stepper's place in it. */
export function Output({
  run: { stdout, error, unsupported },
  earlier,
  printed,
}: OutputProps): ReactNode {
  const box = useRef<HTMLPreElement>(null);
  useEffect(() => {
    const pre = box.current;
    const rest = pre?.querySelector("i");
    if (pre && rest) pre.scrollTop = rest.offsetTop - pre.clientHeight / 2;
  }, [stdout, printed]);
  return (
    <div className="min-w-0 space-y-1">
      <p className="flex flex-wrap justify-between gap-x-4 text-sm">
        <span aria-hidden className="font-medium">
          Python prints
        </span>
        {printed < stdout.length && <i className="text-muted">In italics: not printed yet</i>}
      </p>
      {stdout === "" && (
        <p className="text-sm text-muted">
          {unsupported ? "Nothing before it was stopped" : "Nothing"}
        </p>
      )}
      <pre
        ref={box}
        role="group"
        aria-label="Python prints"
        tabIndex={0}
        hidden={stdout === ""}
        className="relative max-h-[min(11rem,22dvh)] overflow-auto rounded-lg border bg-surface px-3.5 py-2 font-mono text-sm leading-6 wrap-anywhere whitespace-pre-wrap"
      >
        {stdout.slice(0, earlier)}
        <strong>{stdout.slice(earlier, printed)}</strong>
        <i className="text-muted">{stdout.slice(printed)}</i>
      </pre>
      {/* A refusal is not Python's, and has a notice of its own. */}
      {error && unsupported?.kind !== "numpy" && (
        <p className="line-clamp-6 font-mono text-sm wrap-anywhere whitespace-pre-wrap text-wrong">
          {error.type}
          {error.message && `: ${error.message}`}
          {error.line !== null && ` (line ${error.line})`}
        </p>
      )}
    </div>
  );
}
