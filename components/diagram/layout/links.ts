import type { ObjectId } from "@/engine/trace/types";
import { PADDING } from "./boxes";
import type { Box, Cell, Link } from "./types";

/** An arrow starts at its cell's dot. A former one starts at the edge of whatever stands there now. */
export function linkFrom(
  cell: Cell,
  port: string,
  holder: ObjectId | null,
  top: number,
  target: ObjectId,
): Link {
  const inset = PADDING + (cell.text === null ? cell.height / 2 : 0);
  return {
    port,
    holder,
    inset,
    y: top + cell.y + cell.height / 2,
    target,
    former: target !== cell.value,
  };
}

export function linksFrom(
  { cells }: Box,
  holder: ObjectId | null,
  top: number,
  portOf: (key: string) => string,
): Link[] {
  return cells
    .filter(({ text }) => text === null)
    .map((cell) => linkFrom(cell, portOf(cell.key), holder, top, cell.value ?? 0));
}
