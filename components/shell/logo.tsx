import type { ReactNode } from "react";

/** Two names, one object. */
export function Logo(): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 32 32" className="size-7">
      <rect width="32" height="32" rx="8" className="fill-accent" />
      <g className="fill-on-accent">
        <circle cx="8" cy="9.5" r="2.5" />
        <circle cx="8" cy="22.5" r="2.5" />
        <rect x="18" y="11.5" width="9" height="9" rx="2" />
      </g>
      <path
        d="M8 9.5c6 0 5 5 11 5M8 22.5c6 0 5-5 11-5"
        fill="none"
        strokeWidth="1.75"
        className="stroke-on-accent"
      />
    </svg>
  );
}
