import type { ReactNode } from "react";
import { encode } from "uqr";

/** Black on white in either theme, since cameras expect it. */
export function QrCode({
  text,
  label,
  className = "size-24 print:size-28",
}: {
  text: string;
  label: string;
  className?: string;
}): ReactNode {
  const { size, data } = encode(text, { border: 3 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={`shrink-0 rounded ${className}`}
    >
      <rect width={size} height={size} fill="white" />
      <path d={squares.join("")} fill="black" />
    </svg>
  );
}
