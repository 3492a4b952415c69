import type { ReactNode } from "react";
import type { TitledTopic } from "@/server/progress/overview";
import { Disclosure } from "../ui/disclosure";
import { Link } from "../ui/link";
import { Meter } from "../ui/meter";

function Meters({ topics }: { topics: TitledTopic[] }): ReactNode {
  return (
    <ol className="grid gap-x-8 gap-y-4 rounded-xl border bg-surface p-4 sm:grid-cols-2 sm:p-5">
      {topics.map(({ id, title, firmness, label, solved, total }) => (
        <li key={id} className="min-w-0 space-y-1.5">
          <Link href={`/topics/${id}`} className="block font-medium hover:underline">
            {title}
          </Link>
          <Meter share={firmness} label={`How firm: ${title}`} />
          <p className="flex justify-between gap-2 text-xs text-muted">
            <span className={label === "Firm" ? "font-semibold text-good" : undefined}>
              {label}
            </span>
            <span>
              {solved} of {total} solved
            </span>
          </p>
        </li>
      ))}
    </ol>
  );
}

/** The topics that are started, each with its bar. The rest would be a long row of empty bars. */
export function TopicList({ topics }: { topics: TitledTopic[] }): ReactNode {
  const started = topics.filter(({ label }) => label !== "Not started");
  const rest = topics.filter((topic) => !started.includes(topic));
  return (
    <>
      {started.length > 0 && <Meters topics={started} />}
      {rest.length > 0 && (
        <Disclosure summary={`${rest.length} not started`} open={started.length === 0}>
          <ul className="grid gap-x-8 gap-y-2 pl-5 sm:grid-cols-2">
            {rest.map(({ id, title }) => (
              <li key={id}>
                <Link href={`/topics/${id}`}>{title}</Link>
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
    </>
  );
}
