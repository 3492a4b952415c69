import type { ReactNode } from "react";
import type { PastAct, PastChange } from "@/server/history/read";
import { CardList } from "../ui/card";
import { Disclosure } from "../ui/disclosure";
import { LocalTime } from "../ui/local-time";
import { counted } from "./counted";
import { ACTIONS, FIELDS } from "./history-words";

const SHOWN = 6;
/** A longer list is read by searching for one learner. */
const MOST = 300;

const WORDS: Record<string, string> = {
  true: "yes",
  false: "no",
  FIRST: "the first",
  BEST: "the best",
  AT_ONCE: "after each answer",
  AFTER_CLOSE: "after it closes",
  LEARNER: "learner",
  ASSISTANT: "assistant",
  TEACHER: "teacher",
  ADMIN: "administrator",
};

function Value({ field, value }: Pick<PastChange, "field"> & { value: string | null }): ReactNode {
  if (value === null) return field === "maxAttempts" ? "no limit" : "none";
  if (field === "opensAt" || field === "dueAt" || field === "closesAt")
    return <LocalTime at={value} />;
  if (field === "version") return value.slice(0, 6);
  return field === "title" || field === "reason" ? `“${value}”` : (WORDS[value] ?? value);
}

const subjectOf = ({ name, about }: PastChange): string =>
  [name, about].filter(Boolean).join(" · ");

/** Changes to one learner or exercise stand together, under one name. */
function Changes({ changes }: { changes: PastChange[] }): ReactNode {
  const subjects = [...new Set(changes.map(subjectOf))];
  return (
    <ul className="space-y-1 text-sm">
      {subjects.map((subject) => (
        <li key={subject} className="flex flex-wrap gap-x-3">
          {subject && <span className="font-medium">{subject}</span>}
          <div className="min-w-0">
            {changes
              .filter((change) => subjectOf(change) === subject)
              .map(({ field, before, after }, index) => (
                <p key={index}>
                  <span className="text-muted">{FIELDS[field]}:</span>{" "}
                  <Value field={field} value={after} />
                  {before !== null && (
                    <span className="text-muted">
                      {" "}
                      (was <Value field={field} value={before} />)
                    </span>
                  )}
                </p>
              ))}
          </div>
        </li>
      ))}
    </ul>
  );
}

export function HistoryList({ acts }: { acts: PastAct[] }): ReactNode {
  return (
    <CardList aria-label="History">
      {acts.map(({ id, at, actor, action, about, changes }) => (
        <li key={id} className="space-y-1 wrap-anywhere">
          <div className="flex flex-wrap items-baseline justify-between gap-x-4">
            <p className="min-w-0">
              <strong className="font-semibold">
                {actor?.name ??
                  (action === "platform.sync"
                    ? "The learning system"
                    : "Someone with no account now")}
              </strong>{" "}
              {ACTIONS[action]} {about && <strong className="font-semibold">{about}</strong>}
            </p>
            <p className="text-sm text-muted">
              <LocalTime at={at} />
            </p>
          </div>
          <Changes changes={changes.slice(0, SHOWN)} />
          {changes.length > SHOWN && (
            <Disclosure summary={counted(changes.length - SHOWN, "more change")}>
              <Changes changes={changes.slice(SHOWN, MOST)} />
              {changes.length > MOST && (
                <p className="text-sm text-muted">Search for a learner to see the rest.</p>
              )}
            </Disclosure>
          )}
        </li>
      ))}
    </CardList>
  );
}
