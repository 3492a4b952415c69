import { scaleLinear, type ScaleLinear } from "d3-scale";
import type { ReactNode } from "react";

/** From a count to a percentage of the plot's height, measured from its top. */
export function countScale(most: number): ScaleLinear<number, number> {
  return scaleLinear([0, Math.max(2, most)], [100, 0]).nice(3);
}

/** Drawn in percentages, like the charts, so that text keeps its size at any width. */
export function CountAxis({ y }: { y: ScaleLinear<number, number> }): ReactNode {
  return y
    .ticks(3)
    .filter(Number.isInteger)
    .map((tick) => (
      <g key={tick}>
        <line x2="100%" y1={`${y(tick)}%`} y2={`${y(tick)}%`} className="stroke-line" />
        <text x={-6} y={`${y(tick)}%`} dy="0.35em" textAnchor="end" className="fill-muted">
          {tick}
        </text>
      </g>
    ));
}
