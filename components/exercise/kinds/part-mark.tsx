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
