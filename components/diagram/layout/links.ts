import type { ObjectId } from "@/engine/trace/types";
import type { Box, Cell, Link } from "./types";

export function linkFrom(
  { key, y, height, value }: Cell,
  port: string,
  holder: ObjectId | null,
  top: number,
  target: ObjectId,
): Link {
  return { port, key, holder, y: top + y + height / 2, target, former: target !== value };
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
