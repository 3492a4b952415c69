import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Sentence } from "@/components/ui/prose";
import { SubsetNote } from "@/components/ui/subset-note";
import type { RunReply } from "./use-runs";

function Mended({ changes }: { changes: string[] }): ReactNode {
  return changes.length > 0 && <Notice>{changes.join(" ")}</Notice>;
}

function NotJudged({ judged }: Pick<RunReply, "judged">): ReactNode {
  if (judged !== null) return null;
  return (
    <Notice>
      Your prediction was not judged, because the program could not run to its end here.
    </Notice>
  );
}

export function RunNotices({ result }: { result: RunReply }): ReactNode {
  const { changes, notice, code, judged } = result;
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
      <NotJudged judged={judged} />
    </>
  );
}

/** Why a run gave nothing to step through. */
export function Setback({
  result: { judged, notice, run, changes },
}: {
  result: RunReply;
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
      <NotJudged judged={judged} />
    </>
  );
}
