import type { ReactNode } from "react";
import type { RosterReading } from "@/server/rosters/reader/types";
import { Notice } from "../../ui/notice";

const SHOWN = 500;

export function RosterProblems({ problems, people }: RosterReading): ReactNode {
  if (problems.length === 0) return null;
  return (
    <Notice tone={people.length > 0 ? "caution" : "wrong"}>
      <ul
        aria-label="Problems"
        tabIndex={0}
        className="max-h-60 space-y-1 overflow-y-auto wrap-anywhere"
      >
        {problems.slice(0, SHOWN).map(({ row, message }, index) => (
          <li key={index}>
            {row !== null && <strong className="font-semibold">Row {row}. </strong>}
            {message}
          </li>
        ))}
        {problems.length > SHOWN && <li>And {problems.length - SHOWN} more.</li>}
      </ul>
    </Notice>
  );
}
