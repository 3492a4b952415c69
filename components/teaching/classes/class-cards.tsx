import type { ReactNode } from "react";
import type { ClassSummary } from "@/server/classes/classes";
import { Link } from "../../ui/link";
import { counted } from "../counted";

export function ClassCards({ classes }: { classes: ClassSummary[] }): ReactNode {
  return (
    <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
      {classes.map(({ id, name, learners, assignments }) => (
        <li key={id} className="min-w-0">
          <Link
            href={`/teach/classes/${id}`}
            className="block h-full space-y-1 rounded-xl border bg-surface p-5 transition-colors hover:border-accent"
          >
            <span className="block text-lg font-semibold tracking-tight wrap-anywhere">{name}</span>
            <span className="block text-sm text-muted">
              {counted(learners, "learner")} · {counted(assignments, "assignment")}
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
