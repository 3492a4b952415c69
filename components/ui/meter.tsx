import type { ReactNode } from "react";

/** `share` runs from 0 to 1. */
export function Meter({ share, label }: { share: number; label: string }): ReactNode {
  const percent = Math.round(share * 100);
  return (
    <svg
      role="meter"
      aria-label={label}
      aria-valuenow={percent}
      className="h-1.5 w-full rounded-full bg-line"
    >
      <rect width={`${percent}%`} height="100%" rx="3" className="fill-accent" />
    </svg>
  );
}
