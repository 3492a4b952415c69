import clsx from "clsx";
import type { ReactNode } from "react";
import { Link } from "../ui/link";

type Neighbour = { id: string; title: string } | undefined;

function Step({ topic, forward }: { topic: Neighbour; forward?: boolean }): ReactNode {
  return (
    topic && (
      <Link
        href={`/topics/${topic.id}`}
        rel={forward ? "next" : "prev"}
        className={clsx(
          "rounded-xl border bg-surface px-4 py-3 hover:bg-sunken",
          forward && "col-start-2 text-right",
        )}
      >
        <span className="block text-sm text-muted">
          {forward ? "Next topic" : "Previous topic"}
        </span>{" "}
        <span className="font-medium">{topic.title}</span>
      </Link>
    )
  );
}

export function Neighbours({
  previous,
  next,
}: {
  previous: Neighbour;
  next: Neighbour;
}): ReactNode {
  return (
    <nav aria-label="Other topics" className="grid grid-cols-2 gap-3 print:hidden">
      <Step topic={previous} />
      <Step topic={next} forward />
    </nav>
  );
}
