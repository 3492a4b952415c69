"use client";

import { type ReactNode, useEffect, useRef } from "react";

interface PrintedProps {
  output: string;
  /** How much of it was there before this step. */
  earlier?: number;
}

export function Printed({ output, earlier = output.length }: PrintedProps): ReactNode {
  const box = useRef<HTMLPreElement>(null);
  useEffect(() => {
    box.current?.scrollTo({ top: box.current.scrollHeight });
  }, [output]);
  return (
    <div className="min-w-0 space-y-1">
      <p className="text-xs font-medium text-muted">Printed so far</p>
      <pre
        ref={box}
        role="group"
        aria-label="Printed so far"
        tabIndex={0}
        className="max-h-32 overflow-auto rounded-lg bg-sunken px-3 py-2 font-mono text-[0.8125rem] leading-6"
      >
        {output === "" && <span className="font-sans text-muted">Nothing yet</span>}
        {output.slice(0, earlier)}
        <strong>{output.slice(earlier)}</strong>
      </pre>
    </div>
  );
}
