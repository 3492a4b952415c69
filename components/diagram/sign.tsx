import type { ReactNode } from "react";
import type { Point } from "./layout/types";
import { findLook } from "./look";
import type { Mark } from "./marks";

/** Colour never stands alone: a rebinding is a triangle, a mutation a diamond, a difference a disc. */
const OUTLINES: Partial<Record<Mark, string>> = {
  rebound: "M-3.5 -4.5L4.5 0L-3.5 4.5Z",
  mutated: "M0 -5L5 0L0 5L-5 0Z",
  differs: "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0",
};

export function Sign({ mark, x, y }: Point & { mark: Mark | undefined }): ReactNode {
  const outline = mark && OUTLINES[mark];
  return (
    outline && (
      <path d={outline} transform={`translate(${x} ${y})`} className={findLook(mark)?.ink} />
    )
  );
}

/** Around the slot that a loop or an iterator takes next. */
export function UpcomingOutline(box: Point & { width: number; height: number }): ReactNode {
  return (
    <rect {...box} rx={4} strokeWidth={2} strokeDasharray="3 2" className="fill-none stroke-ink" />
  );
}

export function SignKey({ mark, children }: { mark: Mark; children: ReactNode }): ReactNode {
  return (
    <span className="inline-flex items-center gap-1.5">
      <svg aria-hidden viewBox="-6 -6 12 12" className="size-3 shrink-0">
        <Sign mark={mark} x={0} y={0} />
      </svg>
      {children}
    </span>
  );
}

export function UpcomingKey(): ReactNode {
  return (
    <span className="inline-flex items-center gap-1.5">
      <svg aria-hidden viewBox="0 0 18 18" className="size-3.5 shrink-0">
        <UpcomingOutline x={1} y={1} width={16} height={16} />
      </svg>
      taken next
    </span>
  );
}
