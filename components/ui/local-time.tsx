"use client";

import { createContext, use, useSyncExternalStore, type ReactNode } from "react";

const never = (): (() => void) => () => {};

const Zone = createContext<string | undefined>(undefined);

/** The times inside it are shown in this zone, wherever the reader is. */
export function InZone({ zone, children }: { zone: string; children: ReactNode }): ReactNode {
  return <Zone value={zone}>{children}</Zone>;
}

/** In the zone of `InZone`, or else the reader's own, with its name. The server writes UTC. */
export function LocalTime({ at, dateOnly }: { at: Date | string; dateOnly?: boolean }): ReactNode {
  const inBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const timeZone = use(Zone);
  const date = new Date(at);
  const clock = {
    weekday: "short",
    hour: "numeric",
    minute: "2-digit",
    timeZoneName: "short",
  } as const;
  const text = inBrowser
    ? date.toLocaleString(undefined, {
        timeZone,
        day: "numeric",
        month: "short",
        year: "numeric",
        ...(dateOnly ? {} : clock),
      })
    : date.toISOString().replace(/T(.{5}).*/, dateOnly ? "" : " $1 UTC");
  return <time dateTime={date.toISOString()}>{text}</time>;
}
