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

function Changes({ changes }: { changes: PastChange[] }): ReactNode {
  return (
    <ul className="space-y-0.5 text-sm">
      {changes.map(({ name, about, field, before, after }, index) => (
        <li key={index}>
          <span className="text-muted">
            {[name, about, FIELDS[field]].filter(Boolean).join(" · ")}:
          </span>{" "}
          <Value field={field} value={after} />
          {before !== null && (
            <span className="text-muted">
              , was <Value field={field} value={before} />
            </span>
          )}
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
