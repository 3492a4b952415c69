import type { ReactNode } from "react";
import type { TitledTopic } from "@/server/progress/overview";
import { Link } from "../ui/link";
import { Meter } from "../ui/meter";

export function TopicList({ topics }: { topics: TitledTopic[] }): ReactNode {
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
