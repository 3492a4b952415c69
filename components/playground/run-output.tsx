import type { ReactNode } from "react";
import type { Run } from "@/engine/types";

export function RunOutput({ run: { stdout, error } }: { run: Run }): ReactNode {
  return (
    <div className="space-y-1.5">
      <h2 className="text-sm font-medium">Python prints</h2>
      <pre
        role="group"
        aria-label="Python prints"
        tabIndex={0}
        className="max-h-48 overflow-auto rounded-xl border bg-surface px-4 py-3 font-mono text-sm leading-6"
      >
        {stdout === "" && !error && <span className="font-sans text-muted">Nothing</span>}
        {stdout}
        {error && (
          <span className="block whitespace-pre-wrap text-wrong">
            {error.type}
            {error.message && `: ${error.message}`}
            {error.line !== null && ` (line ${error.line})`}
          </span>
        )}
      </pre>
    </div>
  );
}
