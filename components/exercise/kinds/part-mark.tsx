import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import type { JudgedPart } from "@/exercises/types";

export function PartMark({ part }: { part: JudgedPart | undefined }): ReactNode {
  if (!part) return null;
  return part.right ? (
    <Check role="img" aria-label="Right" className="size-5 shrink-0 text-good" />
  ) : (
    <X role="img" aria-label="Not right" className="size-5 shrink-0 text-wrong" />
  );
}

/** What belongs in a blank that was wrong. */
export function Correction({ part }: { part: JudgedPart | undefined }): ReactNode {
  if (!part || part.right) return null;
  return (
    <p className="w-full wrap-anywhere whitespace-pre-wrap">
      <span className="font-sans text-sm text-muted">
        Python gives {!part.expected && "nothing"}
      </span>
      {part.expected}
    </p>
  );
}
