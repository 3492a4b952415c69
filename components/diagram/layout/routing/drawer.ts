import type { Arrow, Rect } from "../types";
import { findLines, keyOf, type Lines, type Route } from "./arrows";

const MOST_REMEMBERED = 256;

/** All that the arrows' ways depend on. */
function geometryOf(routes: Route[], boxes: Rect[]): string {
  const places = boxes.map(({ x, y, width, height }) => [x, y, width, height]);
  return [...places, ...routes.map(keyOf)].join(";");
}

/**
 * Draws the arrows of one picture after another, within `width`. Each picture starts from the ways
 * of the last one drawn, so arrows stay where they are, and a jump to a far step costs one picture.
 */
export function arrowDrawer(width: number): (routes: Route[], boxes: Rect[]) => Arrow[] {
  const remembered = new Map<string, Lines>();
  let lines: Lines = new Map();
  return (routes, boxes) => {
    const geometry = geometryOf(routes, boxes);
    lines = remembered.get(geometry) ?? findLines(routes, boxes, width, lines);
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(geometry, lines);
    return routes.flatMap((route) => {
      const { port, holder, target, former } = route.link;
      const line = lines.get(keyOf(route));
      if (!line) return [];
      const { start, clearFrom, curves } = line;
      return { port, holder, target, former, start, clearFrom, curves };
    });
  };
}
