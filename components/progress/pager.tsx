import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Paged } from "@/server/dashboards/paging";
import { ButtonLink } from "../ui/button";

export type Query = Record<string, string | undefined>;

/** This page's address with another query. */
export function withQuery(query: Query, anchor: string): string {
  const entries = Object.entries(query).filter((entry): entry is [string, string] => !!entry[1]);
  return `?${new URLSearchParams(entries)}#${anchor}`;
}

interface PagerProps {
  list: Paged<unknown>;
  query: Query;
  /** The id of the list's top. */
  anchor: string;
}

export function Pager({ list: { page, pages }, query, anchor }: PagerProps): ReactNode {
  if (pages === 1) return null;
  const to = (other: number) => withQuery({ ...query, page: String(other) }, anchor);
  return (
    <nav aria-label="Pages" className="grid grid-cols-3 items-center text-sm print:hidden">
      {page > 1 && (
        <ButtonLink small href={to(page - 1)} className="justify-self-start">
          <ChevronLeft aria-hidden /> Previous
        </ButtonLink>
      )}
      <span className="col-start-2 text-center text-muted">
        Page {page} of {pages}
      </span>
      {page < pages && (
        <ButtonLink small href={to(page + 1)} className="justify-self-end">
          Next <ChevronRight aria-hidden />
        </ButtonLink>
      )}
    </nav>
  );
}
