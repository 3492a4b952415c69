import type { ReactNode } from "react";

interface RunOutputProps {
  label: string;
  /** A run of Python, or a prediction of one, which has no message and no line. */
  run: { stdout: string; error: { type: string; message?: string; line?: number | null } | null };
}

export function RunOutput({ label, run: { stdout, error } }: RunOutputProps): ReactNode {
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <p aria-hidden className="text-sm font-medium">
        {label}
      </p>
      <pre
        role="group"
        aria-label={label}
        tabIndex={0}
        className="max-h-60 grow overflow-auto rounded-lg border bg-surface px-3.5 py-2.5 font-mono text-sm leading-6 wrap-anywhere whitespace-pre-wrap"
      >
        {stdout === "" && !error && <span className="font-sans text-muted">Nothing</span>}
        {stdout}
        {error && (
          <span className="block text-wrong">
            {error.type}
            {error.message && `: ${error.message}`}
            {typeof error.line === "number" && ` (line ${error.line})`}
          </span>
        )}
      </pre>
    </div>
  );
}
