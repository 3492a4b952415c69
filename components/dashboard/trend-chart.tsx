import clsx from "clsx";
import { scaleLinear } from "d3-scale";
import { area, curveMonotoneX, stack, type SeriesPoint } from "d3-shape";
import type { ReactNode } from "react";
import type { Tally } from "@/server/dashboards/standings";
import { STANDINGS } from "../progress/standing";
import { Table } from "../ui/table";
import { CountAxis, countScale } from "./count-axis";
import { SERIES } from "./series";

const CLOCK_BELOW_MS = 15 * 86_400_000;

/** In the class's time zone, with the time of day unless the samples are a day or more apart. */
export function timeLabels(times: Date[], timeZone: string): string[] {
  const span = (times.at(-1)?.getTime() ?? 0) - (times[0]?.getTime() ?? 0);
  const clock = span < CLOCK_BELOW_MS ? ({ hour: "numeric", minute: "2-digit" } as const) : {};
  const format = new Intl.DateTimeFormat("en-GB", {
    timeZone,
    day: "numeric",
    month: "short",
    ...clock,
  });
  return times.map((time) => format.format(time));
}

export function stackHeight(tallies: Tally[]): number {
  const heights = tallies.map((tally) => SERIES.reduce((sum, it) => sum + tally[it.standing], 0));
  return Math.max(0, ...heights);
}

interface Trend {
  tallies: Tally[];
  /** One for each tally. */
  labels: string[];
}

/** Pass several charts the same `most`, and they can be compared. */
export function TrendChart({
  tallies,
  labels,
  most = stackHeight(tallies),
  tall,
}: Trend & { most?: number; tall?: boolean }): ReactNode {
  const x = scaleLinear([0, tallies.length - 1], [0, 100]);
  const y = countScale(most);
  const shape = area<SeriesPoint<Tally>>()
    .x((_, step) => x(step))
    .y0(([low]) => y(low))
    .y1(([, high]) => y(high))
    .curve(curveMonotoneX)
    .digits(1);
  const layers = stack<Tally>().keys(SERIES.map(({ standing }) => standing))(tallies);
  const peak = Math.max(...tallies.map(({ held }) => held));
  return (
    <div className="pt-2 pb-5 pl-8">
      <svg
        role="img"
        aria-label={`Learners over time. Held by ${peak} at the most, and by ${tallies.at(-1)?.held} now.`}
        className={clsx("w-full overflow-visible text-[0.6875rem]", tall ? "h-52" : "h-24")}
      >
        <CountAxis y={y} />
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          {layers.map((layer, place) => (
            <path key={layer.key} d={shape(layer) ?? ""} className={SERIES[place]?.fill} />
          ))}
        </svg>
        <text y="100%" dy="1.5em" className="fill-muted">
          {labels[0]}
        </text>
        {tall && (
          <text
            x="50%"
            y="100%"
            dy="1.5em"
            textAnchor="middle"
            className="fill-muted max-sm:hidden"
          >
            {labels[(labels.length - 1) / 2]}
          </text>
        )}
        <text x="100%" y="100%" dy="1.5em" textAnchor="end" className="fill-muted">
          {labels.at(-1)}
        </text>
      </svg>
    </div>
  );
}

export function TrendTable({ tallies, labels }: Trend): ReactNode {
  return (
    <Table label="Learners at each standing over time">
      <thead>
        <tr>
          <th scope="col">When</th>
          {SERIES.map(({ standing }) => (
            <th key={standing} scope="col">
              {STANDINGS[standing].label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {tallies.map((tally, step) => (
          <tr key={step}>
            <th scope="row">{labels[step]}</th>
            {SERIES.map(({ standing }) => (
              <td key={standing}>{tally[standing]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
