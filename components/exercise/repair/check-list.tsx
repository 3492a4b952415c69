import type { ReactNode } from "react";
import { Sentence } from "@/components/ui/prose";
import type { JudgedPart } from "@/exercises/types";
import { PartMark } from "../kinds/part-mark";

function Findings({ failedCheck, given }: JudgedPart): ReactNode {
  // Attempts from before checks told their values have only `given`.
  const { got, note } = failedCheck ?? { got: [], note: given === "fails" ? null : given };
  return (
    <span className="block text-sm text-muted">
      {got.map(({ source, text }, index) => (
        <span key={index} className="block">
          <code className="font-mono whitespace-pre-wrap text-ink">{source}</code> was{" "}
          <code className="font-mono whitespace-pre-wrap text-ink">{text}</code>
        </span>
      ))}
      {note}
    </span>
  );
}

export function CheckList({ checks }: { checks: JudgedPart[] | undefined }): ReactNode {
  if (!checks?.length) return null;
  return (
    <ul aria-label="Checks" className="space-y-2">
      {checks.map((check, index) => (
        <li key={index} className="flex gap-2 *:first:mt-0.5">
          <PartMark part={check} />
          <span className="min-w-0 wrap-anywhere">
            <Sentence text={check.label} />
            {!check.right && <Findings {...check} />}
          </span>
        </li>
      ))}
    </ul>
  );
}
