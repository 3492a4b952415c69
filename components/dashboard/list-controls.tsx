import { Search } from "lucide-react";
import Form from "next/form";
import type { ReactNode } from "react";
import { withQuery, type Query } from "../progress/pager";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/card";
import { Link } from "../ui/link";

interface ListControlsProps {
  query: Query;
  anchor: string;
  /** Labels by the value of `sort`. The empty one is the default. */
  orders?: Record<string, string>;
}

export function ListControls({
  query: { q, sort, section },
  anchor,
  orders,
}: ListControlsProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 text-sm print:hidden">
      <Form action="" scroll={false} prefetch={false} role="search" className="flex gap-2">
        {sort && <input type="hidden" name="sort" value={sort} />}
        {section && <input type="hidden" name="section" value={section} />}
        <input
          key={q}
          type="search"
          name="q"
          defaultValue={q}
          aria-label="Find a learner"
          placeholder="Find a learner"
          className="min-h-9 w-48 rounded-lg border border-line-strong bg-surface px-3 text-base sm:text-sm"
        />
        <Button small type="submit" aria-label="Find">
          <Search aria-hidden />
        </Button>
      </Form>
      {orders && (
        <p className="flex flex-wrap items-center gap-1">
          <span className="pr-1 text-muted">Sort by:</span>
          {Object.entries(orders).map(([value, label]) => (
            <Link
              key={value}
              href={withQuery({ q, section, sort: value }, anchor)}
              scroll={false}
              aria-current={value === (sort ?? "") || undefined}
              className="rounded-md px-2 py-1.5 text-muted hover:text-ink aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent"
            >
              {label}
            </Link>
          ))}
        </p>
      )}
    </div>
  );
}

export function NobodyFound({ query, anchor }: Omit<ListControlsProps, "orders">): ReactNode {
  return (
    <EmptyState title={`No learner's name has “${query.q}” in it`}>
      <Link href={withQuery({ sort: query.sort, section: query.section }, anchor)}>
        Show everyone
      </Link>
    </EmptyState>
  );
}
