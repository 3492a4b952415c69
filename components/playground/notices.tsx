import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Sentence } from "@/components/ui/prose";
import type { PredictedRun } from "@/server/playground/predict";

export function Mended({ changes }: { changes: string[] }): ReactNode {
  return changes.length > 0 && <Notice>{changes.join(" ")}</Notice>;
}

/** Why the form is still there. */
export function Setback({
  result: { judged, notice, run, changes },
}: {
  result: PredictedRun;
}): ReactNode {
  if (judged?.verdict === "slip") {
    return (
      <Notice tone="caution">
        <Sentence text={judged.advice ?? ""} />
      </Notice>
    );
  }
  if (!notice && !run.error) return <Notice>The program has no statement to run.</Notice>;
  return (
    <>
      <Mended changes={changes} />
      <Notice tone="wrong">
        {notice && (
          <p>
            <Sentence text={notice} />
          </p>
        )}
        {run.error && (
          <p className="font-mono wrap-anywhere">
            {run.error.line !== null && `Line ${run.error.line}: `}
            {run.unsupported?.kind !== "numpy" && `${run.error.type}: `}
            {run.error.message}
          </p>
        )}
      </Notice>
    </>
  );
}
