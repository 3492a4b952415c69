"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { Select } from "../../ui/field";

const never = (): (() => void) => () => {};

/** Starts at the class's zone, or for a new class at the browser's. */
export function TimeZoneSelect({ current, hint }: { current?: string; hint?: string }): ReactNode {
  const own = useSyncExternalStore(
    never,
    () => Intl.DateTimeFormat().resolvedOptions().timeZone,
    () => null,
  );
  const chosen = current ?? own ?? "UTC";
  // The server's list may differ from the browser's, so it waits for the browser.
  const zones = [...new Set([chosen, "UTC", ...(own ? Intl.supportedValuesOf("timeZone") : [])])];
  return (
    <Select key={chosen} label="Time zone" name="timeZone" defaultValue={chosen} hint={hint}>
      {zones.sort().map((zone) => (
        <option key={zone} value={zone}>
          {zone.replaceAll("_", " ")}
        </option>
      ))}
    </Select>
  );
}
