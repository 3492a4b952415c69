import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Sentence } from "@/components/ui/prose";
import { SubsetNote } from "@/components/ui/subset-note";
import type { PredictedRun } from "@/server/playground/predict";

function Mended({ changes }: { changes: string[] }): ReactNode {
  return changes.length > 0 && <Notice>{changes.join(" ")}</Notice>;
}

export function RunNotices({ result }: { result: PredictedRun }): ReactNode {
  const { changes, notice, code } = result;
  return (
    <>
      <Mended changes={changes} />
      <SubsetNote programs={[code]} />
      {notice && (
        <Notice tone="caution">
          <p>
            <Sentence text={notice} />
          </p>
        </Notice>
      )}
    </>
  );
}

/** Why a run gave nothing to step through. */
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
