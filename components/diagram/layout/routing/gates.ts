import { dotOf, PITCH, snapUp, TITLE_HEIGHT } from "../boxes";
import type { Box, Cell, Point } from "../types";
import { DOWN, type Heading, type Lattice, LEFT, RIGHT, UP } from "./lattice";

/** Lower down than this, an arrow would seem to point to one of a card's slots. */
const DOOR_DEPTH = 40;
const NOT_FROM_ABOVE = 20;

/** Where an arrow may leave a box, or arrive at one. */
export interface Gate {
  /** The end of the arrow: a dot, or a place on the box's edge. */
  end: Point;
  /** The lattice point next to it, outside the box. */
  point: number;
  heading: Heading;
  cost: number;
}

/** An arrow leaves its dot in a straight line, by any side that no other cell is in the way of. */
export function exitsOf(
  lattice: Lattice,
  box: Box & Point,
  cell: Cell,
  isName: boolean,
  former: boolean,
): Gate[] {
  const inBox = dotOf(cell);
  const dot = { x: box.x + inBox.x, y: box.y + inBox.y };
  const beside = box.cells.filter(({ y }) => y === cell.y);
  const isAtFoot = cell.labelAt !== "left";
  const sides: [open: boolean, heading: Heading, edge: Point, cost: number][] = [
    [
      !isName && box.cells.every(({ y }) => y <= cell.y),
      DOWN,
      { x: dot.x, y: box.y + box.height },
      isAtFoot ? 0 : 1,
    ],
    [beside.at(-1) === cell, RIGHT, { x: box.x + box.width, y: dot.y }, isAtFoot ? 4 : 0],
    [isAtFoot && beside[0] === cell, LEFT, { x: box.x, y: dot.y }, 4],
  ];
  const exits = sides.flatMap(([open, heading, edge, cost]) => {
    if (!open) return [];
    // A former arrow starts at the edge and to one side, clear of the arrow that has taken its place.
    const starts = (former ? [-PITCH, PITCH] : [0]).map((by) =>
      heading === DOWN ? { x: edge.x + by, y: edge.y } : { x: edge.x, y: edge.y + by },
    );
    return starts.map((at) => ({
      end: former ? at : dot,
      point: lattice.pointOutside(at, heading),
      heading,
      cost,
    }));
  });
  return exits.filter(({ point }) => lattice.isOpen(point)).sort((a, b) => a.cost - b.cost);
}

/** An arrow arrives best from the left near the title, but at a child in a tree from above. */
export function doorsOf(
  lattice: Lattice,
  { x, y, width, height, form }: Box & Point,
  isChild: boolean,
): Gate[] {
  const doors: Gate[] = [];
  const add = (end: Point, heading: Heading, cost: number) => {
    const point = lattice.pointOutside(end, ((heading + 2) % 4) as Heading);
    if (lattice.isOpen(point))
      doors.push({
        end,
        point,
        heading,
        cost: cost + (isChild && heading !== DOWN ? NOT_FROM_ABOVE : 0),
      });
  };
  const corner = 5;
  for (let level = snapUp(y + corner); level <= y + height - corner; level += PITCH) {
    const depth = level - y;
    const low = Math.max(0, depth - DOOR_DEPTH) / PITCH / 2 + (depth <= PITCH ? 0.5 : 0);
    add({ x, y: level }, RIGHT, low);
    // Rows have their own arrows on the right.
    if (form !== "rows" || depth < TITLE_HEIGHT) add({ x: x + width, y: level }, LEFT, 4 + low);
  }
  for (let across = snapUp(x + corner + PITCH); across < x + width - PITCH; across += PITCH) {
    const offCentre = Math.abs(across - x - width / 2) / PITCH;
    add({ x: across, y }, DOWN, isChild ? offCentre * 1.1 : 3 + offCentre * 0.1);
    add({ x: across, y: y + height }, UP, 5 + offCentre * 0.1);
  }
  return doors;
}
