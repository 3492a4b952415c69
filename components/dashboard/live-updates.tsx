"use client";

import clsx from "clsx";
import { Pause, Play } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, useTransition, type ReactNode } from "react";
import { Button } from "../ui/button";
import { request, RequestError } from "../ui/request";

const POLL_MS = 2000;

const STATES = {
  live: { text: "Updating as answers arrive", dot: "bg-good" },
  paused: { text: "Updates paused", dot: "bg-line-strong" },
  unreachable: { text: "No connection. Trying again", dot: "bg-caution" },
  refused: { text: "Updates stopped. Reload the page", dot: "bg-wrong" },
};

/** Polls, because a push would have to come from whichever server took the answer. */
export function LiveUpdates({ url, stamp }: { url: string; stamp: string }): ReactNode {
  const router = useRouter();
  const [state, setState] = useState<keyof typeof STATES>("live");
  const [refreshing, startRefresh] = useTransition();
  const stopped = state === "paused" || state === "refused";

  useEffect(() => {
    if (stopped || refreshing) return;
    const leaving = new AbortController();
    async function poll(): Promise<void> {
      try {
        if (!document.hidden) {
          const now = await request<{ stamp: string }>("GET", url, undefined, leaving.signal);
          if (leaving.signal.aborted) return;
          setState("live");
          if (now.stamp !== stamp) startRefresh(() => router.refresh());
        }
      } catch (error) {
        if (leaving.signal.aborted) return;
        const refused = error instanceof RequestError && error.status >= 400 && error.status < 429;
        setState(refused ? "refused" : "unreachable");
      }
      timer = setTimeout(poll, POLL_MS);
    }
    let timer = setTimeout(poll, POLL_MS);
    return () => {
      leaving.abort();
      clearTimeout(timer);
    };
  }, [url, stamp, stopped, refreshing, router]);

  return (
    <div className="flex items-center gap-2 text-sm text-muted">
      <span aria-hidden className={clsx("size-2 rounded-full", STATES[state].dot)} />
      <span role="status">{STATES[state].text}</span>
      <Button small tone="quiet" onClick={() => setState(stopped ? "live" : "paused")}>
        {stopped ? <Play aria-hidden /> : <Pause aria-hidden />}
        {stopped ? "Resume" : "Pause"}
      </Button>
    </div>
  );
}
