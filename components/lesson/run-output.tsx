import type { ReactNode } from "react";
import type { Run } from "@/engine/types";

export function RunOutput({ label, run }: { label: string; run: Run }): ReactNode {
  const { stdout, error } = run;
  return (
    <figure className="min-w-0 space-y-1">
      <figcaption className="text-sm font-medium">{label}</figcaption>
      <pre className="rounded-lg bg-sunken px-3 py-2 font-mono text-sm leading-6 wrap-anywhere whitespace-pre-wrap">
        {stdout}
        {error && (
          <span className="text-wrong">
            {error.type}
            {error.message && `: ${error.message}`}
          </span>
        )}
        {!stdout && !error && <span className="font-sans text-muted">Nothing</span>}
      </pre>
    </figure>
  );
}
