import type { ReactNode } from "react";
import type { ExtendedWindow, ExtensionOutcome } from "@/server/assignments/extensions";
import { LocalTime } from "../../ui/local-time";
import { counted } from "../counted";

/** As JSON brings it, too. */
type Terms = Record<"dueAt" | "closesAt", Date | string | null> &
  Pick<ExtendedWindow, "maxAttempts" | "extraAttempts">;

const TIMES = { dueAt: "Due", closesAt: "Closes" } as const;

function attemptsIn({ maxAttempts, extraAttempts }: Terms): string {
  return maxAttempts === null
    ? counted(extraAttempts, "extra attempt")
    : counted(maxAttempts, "attempt");
}

export function ExtensionTerms(terms: Terms): ReactNode {
  const { dueAt, closesAt, maxAttempts, extraAttempts } = terms;
  return (
    <span className="flex flex-wrap gap-x-4">
      {dueAt && (
        <span>
          Due <LocalTime at={dueAt} />
        </span>
      )}
      {closesAt && (
        <span>
          Closes <LocalTime at={closesAt} />
        </span>
      )}
      {(maxAttempts ?? extraAttempts) > 0 && <span>{attemptsIn(terms)}</span>}
    </span>
  );
}

/** For each learner, only what changes. */
export function TermChanges({ learners }: Pick<ExtensionOutcome, "learners">): ReactNode {
  return (
    <ul
      aria-label="What changes"
      tabIndex={0}
      className="relative max-h-60 space-y-2 overflow-y-auto rounded-lg border p-3 text-sm"
    >
      {learners.map(({ userId, name, before, after }) => (
        <li key={userId} className="wrap-anywhere">
          <p className="font-medium">{name}</p>
          {(["dueAt", "closesAt"] as const).map((field) => {
            const [from, to] = [before[field], after[field]];
            return (
              from &&
              to &&
              from !== to && (
                <p key={field} className="text-muted">
                  {TIMES[field]} <LocalTime at={to} />, was <LocalTime at={from} />
                </p>
              )
            );
          })}
          {before.extraAttempts !== after.extraAttempts && (
            <p className="text-muted">
              {attemptsIn(after)}, was {before.maxAttempts ?? before.extraAttempts}
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
