import clsx from "clsx";
import type { ReactNode } from "react";
import type { TopicOutline } from "@/server/lessons/outline";
import { Link } from "../ui/link";
import { Meter } from "../ui/meter";

export function CourseOutline({ topics }: { topics: TopicOutline[] }): ReactNode {
  return (
    <ol className="divide-y rounded-xl border bg-surface">
      {topics.map(({ id, title, summary, firmness, label, solved, total }, index) => (
        <li
          key={id}
          className="relative grid grid-cols-[2rem_1fr] items-center gap-x-3 gap-y-2 p-4 sm:grid-cols-[2rem_1fr_9rem] sm:gap-x-4 sm:px-5"
        >
          <span
            aria-hidden
            className={clsx(
              "grid size-8 place-items-center self-start rounded-full text-sm font-semibold tabular-nums",
              label === "Firm" ? "bg-good-soft text-good" : "bg-sunken text-muted",
            )}
          >
            {index + 1}
          </span>
          <div className="min-w-0">
            <Link
              href={`/topics/${id}`}
              className="font-semibold after:absolute after:inset-0 hover:underline"
            >
              {title}
            </Link>
            <p className="text-sm text-muted">{summary}</p>
          </div>
          <div className="space-y-1.5 text-xs text-muted max-sm:col-start-2">
            {label === "Not started" ? (
              <p className="sm:text-right">{total} exercises</p>
            ) : (
              <>
                <Meter share={firmness} label={`How firm: ${title}`} />
                <p className="flex justify-between gap-2">
                  <span className={clsx(label === "Firm" && "font-semibold text-good")}>
                    {label}
                  </span>
                  <span>
                    {solved} of {total} solved
                  </span>
                </p>
              </>
            )}
          </div>
        </li>
      ))}
    </ol>
  );
}
