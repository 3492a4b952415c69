import type { ReactNode } from "react";
import type { Caution } from "@/server/assignments/cautions";
import { Notice } from "../../ui/notice";
import { someOf } from "../counted";

const REASONS: Record<Caution["reason"], string> = {
  practice:
    "Practice shows a solution that helps here too. It is hidden while a quiz with feedback after closing is open, but learners may have seen it before.",
  assigned:
    "This class has had these before, so learners may have seen the answer to every program.",
  once: "A choice with one program allows one attempt, since a second would be won by elimination.",
};

const NAMED = 4;

export function Cautions({ cautions }: { cautions: Caution[] }): ReactNode {
  if (cautions.length === 0) return null;
  return (
    <Notice tone="caution">
      {Object.entries(REASONS).map(([reason, text]) => {
        const titles = cautions.flatMap((one) => (one.reason === reason ? one.exercise : []));
        return (
          titles.length > 0 && (
            <p key={reason} className="wrap-anywhere">
              <strong className="font-semibold">{someOf(titles, NAMED)}.</strong> {text}
            </p>
          )
        );
      })}
    </Notice>
  );
}
