import type { ReactNode } from "react";
import type { LoggedAttempt } from "@/server/progress/record";
import { Badge } from "../ui/badge";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { LocalTime } from "../ui/local-time";
import { Sentence } from "../ui/prose";
import { OutcomeMark } from "./outcome";

function AttemptRow({ attempt }: { attempt: LoggedAttempt }): ReactNode {
  const { id, title, at, answer, outcome, fits, assignmentTitle, wasVote, firstTry, aided } =
    attempt;
  return (
    <li className="flex gap-3">
      <div className="pt-0.5">
        <OutcomeMark outcome={outcome} />
      </div>
      <div className="min-w-0 flex-1 space-y-1">
        <div className="flex flex-wrap items-baseline gap-x-2 gap-y-1">
          <Link href={`/attempts/${id}`} className="min-w-0 font-medium hover:underline">
            {title}
          </Link>
          {!firstTry && <Badge>Same program again</Badge>}
          {aided && <Badge>Hint or guess</Badge>}
          <span className="w-full text-xs text-muted sm:ml-auto sm:w-auto">
            {assignmentTitle ?? (wasVote ? "Live round" : "Practice")} · <LocalTime at={at} />
          </span>
        </div>
        <p className="overflow-hidden font-mono text-[0.8125rem] text-ellipsis whitespace-pre text-muted">
          {answer.trim().replaceAll("\n", " ↵ ") || "(nothing)"}
        </p>
        {outcome === "withheld" && (
          <p className="text-sm text-muted">Feedback comes when the assignment closes.</p>
        )}
        {fits.length > 0 && (
          <p className="text-sm">
            <span className="text-muted">Fits: </span>
            <Sentence text={fits.map((fit) => fit.title).join(" · ")} />
          </p>
        )}
      </div>
    </li>
  );
}

export function AttemptList({ attempts }: { attempts: LoggedAttempt[] }): ReactNode {
  return (
    <CardList>
      {attempts.map((attempt) => (
        <AttemptRow key={attempt.id} attempt={attempt} />
      ))}
    </CardList>
  );
}
