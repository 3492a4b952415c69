import type { ReactNode } from "react";
import { KIND_NAMES } from "../exercise/kinds/labels";
import { Link } from "../ui/link";

export function StarterLinks({ current }: { current: string }): ReactNode {
  return (
    <nav aria-label="Starters" className="flex flex-wrap items-center gap-1 text-sm">
      <span className="pr-1 text-muted">Start from</span>
      {Object.entries(KIND_NAMES).map(([kind, label]) => (
        <Link
          key={kind}
          href={`/teach/exercises/new?kind=${kind}`}
          aria-current={kind === current || undefined}
          className="rounded-md px-2 py-1.5 text-muted hover:text-ink aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent"
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
