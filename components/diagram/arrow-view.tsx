import clsx from "clsx";
import type { ReactNode } from "react";
import { flatten, HEAD_LENGTH } from "./layout/curves";
import type { Arrow, Point } from "./layout/types";
import { FADED, findLook } from "./look";
import type { Mark } from "./marks";
import { useGlide } from "./use-glide";

function pairs(points: Point[]): string {
  return points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(" ");
}

/** The arrow's line, which stops inside the head: its square end would blunt the point. */
function lineOf({ start, curves }: Arrow, back: Point): string {
  const [tail = start, , end = start] = curves.at(-1) ?? [];
  const stop = { x: end.x + back.x / 2, y: end.y + back.y / 2 };
  return `M${pairs([start])}C${pairs([...curves.slice(0, -1).flat(), tail, stop, stop])}`;
}

/** A blank band under the line, away from its ends, shows which of two crossing arrows is which. */
function Casing({ arrow, path }: { arrow: Arrow; path: string }): ReactNode {
  const points = flatten(arrow);
  const length = points.reduce((sum, { x, y }, index) => {
    const before = points[index - 1] ?? { x, y };
    return sum + Math.hypot(x - before.x, y - before.y);
  }, 0);
  const band = length - arrow.clearFrom - 2 * HEAD_LENGTH;
  if (band <= 0) return null;
  return (
    <path
      d={path}
      strokeWidth={6}
      strokeDasharray={`0 ${arrow.clearFrom} ${band.toFixed(0)} 100`}
      className="fill-none stroke-surface"
    />
  );
}

interface ArrowViewProps {
  arrow: Arrow;
  mark: Mark | undefined;
  /** It runs into another arrow to the same object, which a blank band would cut. */
  joins: boolean;
}

export function ArrowView({ arrow, mark, joins }: ArrowViewProps): ReactNode {
  const { start, curves, former } = arrow;
  const gliding = useGlide(arrow);
  const [tail = start, , end = start] = curves.at(-1) ?? [];
  const tip = gliding?.at(-1) ?? end;
  const back = {
    x: Math.sign(Math.round(tail.x - end.x)) * HEAD_LENGTH,
    y: Math.sign(Math.round(tail.y - end.y)) * HEAD_LENGTH,
  };
  const wings = [0.5, -0.5].map((side) => ({
    x: tip.x + back.x + side * back.y,
    y: tip.y + back.y + side * back.x,
  }));
  const path = gliding ? `M${pairs(gliding)}` : lineOf(arrow, back);
  const look = findLook(mark);
  const leaves = former || mark === "gone";
  return (
    <g className={clsx("pointer-events-none", leaves && FADED)}>
      {!gliding && !leaves && !joins && <Casing arrow={arrow} path={path} />}
      <path
        d={path}
        strokeWidth={look && !leaves ? 2.25 : 1.4}
        strokeDasharray={leaves ? "3 4" : undefined}
        className={clsx("fill-none", look?.stroke ?? "stroke-muted")}
      />
      <g className={look?.ink ?? "fill-muted"}>
        <path d={`M${pairs([tip, ...wings])}Z`} />
        {!former && <circle cx={start.x} cy={start.y} r={3.5} />}
      </g>
    </g>
  );
}
