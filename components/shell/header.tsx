"use client";

import clsx from "clsx";
import { CircleUserRound } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Viewer } from "@/server/accounts/viewer";
import { ButtonLink } from "../ui/button";
import { Link } from "../ui/link";
import { useCurrentTab, type Tab } from "../ui/tabs";
import { FrameBar } from "./frame-bar";
import { Logo } from "./logo";

type Person = Pick<Viewer, "name" | "role">;

function tabsFor(role: Person["role"] | undefined): Tab[] {
  const learn = { href: "/topics", label: "Topics", also: ["/misconceptions"] };
  const playground = { href: "/playground", label: "Playground", also: ["/p"] };
  const progress = { href: "/progress", label: "Progress" };
  const teach = { href: "/teach", label: "Teach" };
  if (role === "ADMIN") return [teach, learn, playground, { href: "/admin", label: "Admin" }];
  if (role === "TEACHER") return [teach, learn, playground, progress];
  return [
    learn,
    progress,
    playground,
    { href: "/classes", label: "Classes", also: ["/join", "/assignments"] },
  ];
}

interface HeaderProps {
  person: Person | null;
  /** Inside a frame, the pages that may be shown there. */
  framed: string[] | null;
}

export function Header({ person, framed }: HeaderProps): ReactNode {
  // Only the request for the document says so, and not those that render it again.
  const [inFrame] = useState(framed);
  const tabs = tabsFor(person?.role);
  const current = useCurrentTab(tabs);
  if (inFrame) return <FrameBar name={person?.name} framed={inFrame} />;
  return (
    <header className="border-b bg-surface print:hidden">
      <a
        href="#main"
        className="absolute -top-20 left-2 z-50 rounded-lg bg-accent px-4 py-2 text-on-accent focus:top-2"
      >
        Skip to the content
      </a>
      <div className="mx-auto flex max-w-6xl flex-wrap items-center justify-between gap-x-8 px-4 sm:px-6">
        <Link
          href="/"
          className="flex min-h-12 items-center gap-2 text-lg font-semibold tracking-tight"
        >
          <Logo />
          Namesake
        </Link>
        <nav
          aria-label="Main"
          className="order-last flex w-full flex-wrap justify-between gap-x-4 sm:order-none sm:w-auto sm:flex-1 sm:justify-start sm:gap-x-6"
        >
          {tabs.map((tab) => (
            <Link
              key={tab.href}
              href={tab.href}
              aria-current={tab === current ? "page" : undefined}
              className={clsx(
                "-mb-px border-b-2 py-2.5 text-sm font-medium sm:py-4.5",
                tab === current ? "border-accent" : "border-transparent text-muted hover:text-ink",
              )}
            >
              {tab.label}
            </Link>
          ))}
        </nav>
        {person && person.role !== "GUEST" ? (
          <ButtonLink href="/account" tone="quiet" small className="-mr-3 max-w-36 md:max-w-56">
            <CircleUserRound aria-hidden />
            <span className="sr-only">Account:</span>
            <span className="truncate">{person.name}</span>
          </ButtonLink>
        ) : (
          <ButtonLink href="/sign-in" small>
            Sign in
          </ButtonLink>
        )}
      </div>
    </header>
  );
}
