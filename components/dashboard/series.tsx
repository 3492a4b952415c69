import type { ReactNode } from "react";
import type { Tally } from "@/server/dashboards/standings";
import { StandingTile, STANDINGS } from "../progress/standing";

/** From the bottom of a stack. Each has its own lightness, so they part without colour too. */
export const SERIES = [
  { standing: "held", fill: "fill-wrong" },
  { standing: "suspected", fill: "fill-wrong/45" },
  { standing: "fading", fill: "fill-[oklch(from_var(--color-caution)_0.78_0.14_h)]" },
  { standing: "gone", fill: "fill-good/35" },
] as const;

/** The key to a chart's colours, with each count. */
export function TallyKey({ tally }: { tally: Tally }): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-3 gap-y-0.5 text-xs text-muted">
      {SERIES.filter(({ standing }) => tally[standing] > 0 || standing === "held").map(
        ({ standing, fill }) => (
          <li key={standing} className="flex items-center gap-1">
            <svg aria-hidden className="size-2.5">
              <rect width="100%" height="100%" rx="2" className={fill} />
            </svg>
            <span className="font-semibold text-ink tabular-nums">{tally[standing]}</span>
            {STANDINGS[standing].label.toLowerCase()}
          </li>
        ),
      )}
    </ul>
  );
}

/** Those who were tested, as one bar. `TallyKey` says the same in words. */
export function TallyBar({ tally, of }: { tally: Tally; of: number }): ReactNode {
  const before = (place: number) =>
    SERIES.slice(0, place).reduce((sum, { standing }) => sum + tally[standing], 0);
  return (
    <svg aria-hidden className="h-2.5 w-full rounded-full bg-sunken">
      {SERIES.map(({ standing, fill }, place) => (
        <rect
          key={standing}
          x={`${(100 * before(place)) / of}%`}
          width={`${(100 * tally[standing]) / of}%`}
          height="100%"
          className={fill}
        />
      ))}
    </svg>
  );
}

export function StandingKey(): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1.5 text-xs text-muted">
      {(Object.keys(STANDINGS) as (keyof typeof STANDINGS)[]).map((standing) => (
        <li
          key={standing}
          title={STANDINGS[standing].meaning}
          className="flex items-center gap-1.5"
        >
          <span aria-hidden className="w-6">
            <StandingTile standing={standing} />
          </span>
          {STANDINGS[standing].label}
        </li>
      ))}
    </ul>
  );
}
