"use client";

import clsx from "clsx";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "../ui/link";
import { useCurrentTab } from "../ui/tabs";

const TABS = [
  { href: "/teach", label: "Classes" },
  { href: "/teach/sets", label: "Problem sets" },
  { href: "/teach/exercises", label: "Exercises" },
];

/** Pills, to tell it from the underlined tabs of the site above it and of a class below it. */
export function TeachNav(): ReactNode {
  const current = useCurrentTab(TABS);
  // A phone has no room for it above a class's own tabs or a live round. “Teach” leads back to it.
  const isDeep = /^\/teach\/(classes|live|project)\//.test(usePathname());
  return (
    <nav
      aria-label="Teaching"
      className={clsx(
        "mx-auto -mb-2 flex w-full max-w-6xl flex-wrap gap-1 px-4 pt-4 sm:-mb-4 sm:px-6 print:hidden",
        isDeep && "max-sm:hidden",
      )}
    >
      {TABS.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          aria-current={tab === current ? "page" : undefined}
          className={clsx(
            "relative rounded-full border px-3 py-1.5 text-sm font-medium",
            tab === current
              ? "border-accent/40 bg-accent-soft text-accent"
              : "border-transparent text-muted hover:text-ink",
          )}
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
