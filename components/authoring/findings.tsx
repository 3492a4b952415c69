import type { ReactNode } from "react";
import type { Problem } from "@/exercises/types";
import { counted } from "../teaching/counted";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Sentence } from "../ui/prose";
import type { LivePreview } from "./use-preview";

interface FindingsProps {
  live: LivePreview;
  onLine: (line: number) => void;
}

/** What the check says of the text. */
export function Findings({ live: { preview, error, retry }, onLine }: FindingsProps): ReactNode {
  if (error) {
    return (
      <Notice tone="wrong">
        <p>{error}</p>
        <Button small onClick={retry}>
          Check again
        </Button>
      </Notice>
    );
  }
  if (!preview) return null;
  const { problems, warnings, variants } = preview;
  const list = (label: string, found: Problem[]) => (
    <ul aria-label={label} className="space-y-1.5 wrap-anywhere">
      {found.map(({ line, message }, index) => (
        <li key={index}>
          {line !== null && (
            <button
              type="button"
              className="mr-1.5 font-medium underline"
              onClick={() => onLine(line)}
            >
              Line {line}
            </button>
          )}
          <Sentence text={message} />
        </li>
      ))}
    </ul>
  );
  if (problems.length > 0) {
    return (
      <Notice tone="caution">
        <p className="font-medium">{counted(problems.length, "problem")} to mend</p>
        {list("Problems", problems)}
      </Notice>
    );
  }
  return (
    <Notice tone={warnings.length > 0 ? "info" : "good"}>
      <p className="font-medium">
        No problems{variants > 1 && ` in any of the ${variants} variants`}.
      </p>
      {warnings.length > 0 && list("Worth a look", warnings)}
    </Notice>
  );
}
