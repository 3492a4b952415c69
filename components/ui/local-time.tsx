"use client";

import { useSyncExternalStore, type ReactNode } from "react";

const never = (): (() => void) => () => {};

/** In the reader's own time zone, with its name. The server, which cannot know it, writes UTC. */
export function LocalTime({ at, dateOnly }: { at: Date | string; dateOnly?: boolean }): ReactNode {
  const inBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const date = new Date(at);
  const clock = {
    weekday: "short",
    hour: "numeric",
    minute: "2-digit",
    timeZoneName: "short",
  } as const;
  const text = inBrowser
    ? date.toLocaleString(undefined, {
        day: "numeric",
        month: "short",
        year: "numeric",
        ...(dateOnly ? {} : clock),
      })
    : date.toISOString().replace(/T(.{5}).*/, dateOnly ? "" : " $1 UTC");
  return <time dateTime={date.toISOString()}>{text}</time>;
}
