import clsx from "clsx";
import type { ReactNode } from "react";
import { HEAD_LENGTH } from "./layout/arrows";
import type { Arrow, Point } from "./layout/types";
import { FADED, findLook } from "./look";
import type { Mark } from "./marks";
import { useGlide } from "./use-glide";

function pairs(points: Point[]): string {
  return points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(" ");
}

/** A blank band under the part between the boxes shows which of two crossing arrows is which. */
function casingOf({ start, curves: [first, ...rest] }: Arrow): string {
  return `M${pairs([first?.[2] ?? start])}C${pairs(rest.slice(0, -1).flat())}`;
}

export function ArrowView({ arrow, mark }: { arrow: Arrow; mark: Mark | undefined }): ReactNode {
  const { start, curves, former } = arrow;
  const gliding = useGlide(arrow);
  const [tail = start, , end = start] = curves.at(-1) ?? [];
  const tip = gliding?.at(-1) ?? end;
  const back = end.x > tail.x ? -HEAD_LENGTH : HEAD_LENGTH;
  // The line stops inside the head, or its square end would blunt the point.
  const points = [
    ...curves.flat().slice(0, -2),
    ...[0, 1].map(() => ({ x: end.x + back / 2, y: end.y })),
  ];
  const path = gliding ? `M${pairs(gliding)}` : `M${pairs([start])}C${pairs(points)}`;
  const look = findLook(mark);
  const leaves = former || mark === "gone";
  return (
    <g className={clsx("pointer-events-none", leaves && FADED)}>
      {!gliding && !leaves && (
        <path d={casingOf(arrow)} strokeWidth={5} className="fill-none stroke-surface" />
      )}
      <path
        d={path}
        strokeWidth={look && !leaves ? 2.25 : 1.5}
        strokeDasharray={leaves ? "3 4" : undefined}
        className={clsx("fill-none", look?.stroke ?? "stroke-muted")}
      />
      <g className={look?.ink ?? "fill-muted"}>
        <path d={`M${pairs([tip])}l${back} -4v8Z`} />
        {!former && <circle cx={start.x} cy={start.y} r={3.5} />}
      </g>
    </g>
  );
}
