import clsx from "clsx";
import type { ReactNode } from "react";
import { CellView, Label } from "./cell-view";
import { PADDING, TITLE_HEIGHT } from "./layout/boxes";
import { slotPort } from "./layout/ports";
import { INDEX_FONT_SIZE, SMALL_FONT_SIZE } from "./layout/text";
import type { Card, Point } from "./layout/types";
import { FADED, findLook } from "./look";
import type { Marks } from "./marks";
import { Sign, UpcomingOutline } from "./sign";

interface CardViewProps {
  card: Card & Point;
  marks: Marks;
  /** The indexes that iterators over it give next. */
  upcoming: number[];
}

function isImmutable({ shape, type, fields }: Card["object"]): boolean {
  return shape === "atom" || type === "tuple" || type === "frozenset" || fields !== undefined;
}

export function CardView({ card, marks, upcoming }: CardViewProps): ReactNode {
  const { x, y, width, height, title, form, cells, object } = card;
  const mark = marks.objects.get(object.id);
  const look = mark === "new" ? undefined : findLook(mark);
  const corner = isImmutable(object) ? 1 : 7;
  const heading = mark === "gone" ? "freed" : title;
  const lineEnd = Math.max(0, ...cells.map((cell) => cell.x + cell.width));
  return (
    <g
      data-object={object.id}
      transform={`translate(${x} ${y})`}
      className={clsx(
        mark === "new" && "transition-opacity duration-300 starting:opacity-0",
        mark === "gone" && FADED,
      )}
    >
      {look && (
        <rect
          width={width}
          height={height}
          rx={corner}
          strokeWidth={form === "line" ? 4 : 8}
          className={clsx("fill-none opacity-20", look.stroke)}
        />
      )}
      <rect
        width={width}
        height={height}
        rx={corner}
        strokeWidth={look ? 2 : 1}
        strokeDasharray={mark === "gone" ? "4 3" : undefined}
        className={clsx("fill-surface", look?.stroke ?? "stroke-line-strong")}
      />
      {form === "line" ? (
        <>
          <Label x={lineEnd + 4} y={height - 14} size={INDEX_FONT_SIZE} className={look?.ink}>
            {heading}
          </Label>
          <Sign mark={mark} x={width - 2} y={2} />
        </>
      ) : (
        <>
          <Label
            x={PADDING + 2}
            y={TITLE_HEIGHT / 2 + 0.5}
            size={SMALL_FONT_SIZE}
            className={look?.ink}
          >
            {heading}
          </Label>
          <Sign mark={mark} x={width - PADDING - 5} y={TITLE_HEIGHT / 2 + 0.5} />
        </>
      )}
      {card.map?.map(({ x, y, size, filled }) => (
        <rect
          key={`${x} ${y}`}
          x={x}
          y={y}
          width={size}
          height={size}
          strokeWidth={0.5}
          className={filled ? "fill-ink" : "fill-none stroke-line-strong"}
        />
      ))}
      {cells.map((cell) => (
        <g
          key={cell.key}
          data-changed={marks.cells.get(slotPort(object.id, cell.key)) === "mutated" || undefined}
        >
          <CellView
            cell={cell}
            mark={marks.cells.get(slotPort(object.id, cell.key))}
            labelX={PADDING + 2}
            isName={object.shape === "atom"}
          />
          {cell.value !== null &&
            object.shape !== "array" &&
            upcoming.includes(cell.slots?.[0] ?? -1) && (
              <UpcomingOutline x={cell.x} y={cell.y} width={cell.width} height={cell.height} />
            )}
        </g>
      ))}
    </g>
  );
}
