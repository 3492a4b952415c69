import type { ReactNode } from "react";
import { Link } from "../ui/link";
import { Sentence } from "../ui/prose";

export function LinkCards({
  cards,
}: {
  cards: { href: string; title: string; detail: string }[];
}): ReactNode {
  return (
    <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
      {cards.map(({ href, title, detail }) => (
        <li key={href} className="min-w-0">
          <Link
            href={href}
            className="block h-full space-y-0.5 rounded-xl border bg-surface p-4 transition-colors hover:border-accent sm:p-5"
          >
            <span className="block font-semibold wrap-anywhere">
              <Sentence text={title} />
            </span>
            <span className="block text-sm text-muted">{detail}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
