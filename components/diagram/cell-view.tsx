import clsx from "clsx";
import type { ReactNode } from "react";
import { dotOf, INDEX_HEIGHT } from "./layout/boxes";
import { FONT_SIZE, INDEX_FONT_SIZE, SMALL_FONT_SIZE } from "./layout/text";
import type { Cell, Point } from "./layout/types";
import { findLook } from "./look";
import type { Mark } from "./marks";

interface LabelProps extends Point {
  size?: number;
  centred?: boolean;
  className?: string;
  children: string;
}

/** `y` is the middle of the line. */
export function Label({
  x,
  y,
  size = FONT_SIZE,
  centred,
  className,
  children,
}: LabelProps): ReactNode {
  return (
    <text
      x={x}
      y={y + size * 0.35}
      fontSize={size}
      textAnchor={centred ? "middle" : undefined}
      className={clsx(
        "whitespace-pre",
        className ?? (size < FONT_SIZE ? "fill-muted" : "fill-ink"),
      )}
    >
      {children}
    </text>
  );
}

interface CellViewProps {
  cell: Cell;
  mark?: Mark;
  /** Where a label at the box's left edge starts. */
  labelX: number;
  /** A name's cell has no outline: the name holds no value, it is bound to one. */
  isName?: boolean;
}

export function CellView({ cell, mark, labelX, isName }: CellViewProps): ReactNode {
  const { x, y, width, height, label, labelAt, text, value, aside, summary, whole } = cell;
  const look = findLook(mark);
  const middle = y + height / 2;
  const outline = value === null || isName ? "fill-none" : "fill-sunken";
  const dot = dotOf(cell);
  return (
    <>
      {whole && <title>{whole}</title>}
      <rect
        x={x}
        y={y}
        width={width}
        height={height}
        rx={4}
        className={(!isName && look?.shape) || outline}
      />
      {label && labelAt === "above" && (
        <Label x={x + width / 2} y={y - INDEX_HEIGHT / 2 - 1} centred size={INDEX_FONT_SIZE}>
          {label}
        </Label>
      )}
      {label && labelAt === "left" && (
        <Label
          x={labelX}
          y={middle}
          size={aside ? SMALL_FONT_SIZE : FONT_SIZE}
          className={
            isName && !aside
              ? clsx("font-semibold", look?.ink ?? "fill-ink", mark === "gone" && "line-through")
              : undefined
          }
        >
          {label}
        </Label>
      )}
      {text === null ? (
        <circle cx={dot.x} cy={dot.y} r={3} className="fill-muted" />
      ) : (
        <Label
          x={x + width / 2}
          y={middle}
          centred
          size={summary || value === null ? SMALL_FONT_SIZE : FONT_SIZE}
          className={text === "None" && !look ? "fill-muted" : undefined}
        >
          {text}
        </Label>
      )}
    </>
  );
}
