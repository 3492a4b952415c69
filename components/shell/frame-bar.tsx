"use client";

import { usePathname } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { postForm } from "../ui/post-form";
import { request } from "../ui/request";
import { Logo } from "./logo";

/** The new window has other cookies than the frame, so the sign-in goes along as a ticket. */
async function openWindow(next: string): Promise<void> {
  const { ticket } = await request<{ ticket: string }>("POST", "/api/lti/tickets", {
    purpose: "window",
  });
  postForm("/api/lti/window", { ticket, next }, "_blank");
}

/** The header inside a learning system. Links to other pages than `framed` open a new window. */
export function FrameBar({ name, framed }: { name?: string; framed: string[] }): ReactNode {
  const [error, setError] = useState("");
  // A teacher's pick has to go back from inside the frame.
  const isLaunching = usePathname().startsWith("/lti/");

  useEffect(() => {
    function leaveFrame(event: MouseEvent): void {
      const link = (event.target as Element).closest("a");
      if (!name || link?.origin !== location.origin || link.target || link.download) return;
      const { pathname, search, hash } = link;
      if (pathname === location.pathname || framed.includes(pathname.split("/")[1] ?? "")) return;
      event.preventDefault();
      openWindow(pathname + search + hash).catch(({ message }: Error) => setError(message));
    }
    document.addEventListener("click", leaveFrame, true);
    return () => document.removeEventListener("click", leaveFrame, true);
  }, [name, framed]);

  return (
    <header className="border-b bg-surface print:hidden">
      <div className="mx-auto flex min-h-11 max-w-6xl flex-wrap items-center gap-x-3 px-4 sm:px-6">
        <span className="flex items-center gap-2 font-semibold tracking-tight">
          <Logo />
          Namesake
        </span>
        <span className="min-w-0 flex-1 truncate text-right text-sm text-muted">{name}</span>
        {name && !isLaunching && (
          <Button
            small
            tone="quiet"
            className="-mr-3"
            onClick={() =>
              openWindow(location.pathname + location.search).catch(({ message }: Error) =>
                setError(message),
              )
            }
          >
            New window
          </Button>
        )}
        <p role="alert" className="w-full pb-2 text-sm text-wrong empty:hidden">
          {error}
        </p>
      </div>
    </header>
  );
}
