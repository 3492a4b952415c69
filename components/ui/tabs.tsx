"use client";

import clsx from "clsx";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "./link";

export interface Tab {
  href: string;
  label: string;
  /** Other paths that belong to it. */
  also?: string[];
}

/** The tab with the longest path that the page lies under. */
export function useCurrentTab(tabs: Tab[]): Tab | undefined {
  const here = `${usePathname()}/`;
  const fit = ({ href, also = [] }: Tab): number =>
    Math.max(...[href, ...also].map((path) => (here.startsWith(`${path}/`) ? path.length : 0)));
  return tabs.filter(fit).sort((a, b) => fit(b) - fit(a))[0];
}

export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  const current = useCurrentTab(tabs);
  return (
    <nav aria-label={label} className="flex flex-wrap gap-x-5 border-b print:hidden">
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          aria-current={tab === current ? "page" : undefined}
          className={clsx(
            "-mb-px border-b-2 py-2.5 text-sm font-medium",
            tab === current ? "border-accent" : "border-transparent text-muted hover:text-ink",
          )}
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
