import { TITLE_HEIGHT } from "./boxes";
import { columnsCrossed, type Plan } from "./plan";
import type { Tie } from "./appearances";
import type { Arrow, Curve, Link, Point, Rect } from "./types";

/** An arrow ends level for at least the length of its head. */
export const HEAD_LENGTH = 8;
const HEAD_SPACING = 10;
/** Arrows arrive near a card's top. Lower down they would seem to point to one of its slots. */
const DOOR = { top: 9, bottom: 46 };

export interface Route {
  link: Link;
  tie: Tie;
  /** The frame or card that it leaves. */
  source: Rect;
  start: Point;
  target: Rect;
}

/** Draws level lines inside columns and bends only in channels, where nothing stands. */
class Pen {
  readonly curves: Curve[] = [];

  constructor(private at: Point) {}

  across(x: number): void {
    this.curve(this.at.x, x, { x, y: this.at.y });
  }

  bend(to: Point): void {
    const middle = (this.at.x + to.x) / 2;
    this.curve(middle, middle, to);
  }

  /** A longer turn swings wider, so that one inside another stays apart from it. */
  turn(y: number, channel: number): void {
    const swing = Math.min(channel * 0.75, 12 + Math.abs(y - this.at.y) / 6);
    this.curve(this.at.x + swing, this.at.x + swing, { x: this.at.x, y });
  }

  private curve(x1: number, x2: number, end: Point): void {
    this.curves.push([{ x: x1, y: this.at.y }, { x: x2, y: end.y }, end]);
    this.at = end;
  }
}

/** Heights as near to `wanted` (ascending) as they can be between two bounds without touching. */
function spread(wanted: number[], top: number, bottom: number): number[] {
  const spacing = Math.min(HEAD_SPACING, (bottom - top) / Math.max(1, wanted.length - 1));
  let floor = top;
  return wanted.map((y, index) => {
    const placed = Math.min(Math.max(y, floor), bottom - spacing * (wanted.length - 1 - index));
    floor = placed + spacing;
    return placed;
  });
}

function doorHeights(routes: Route[], { columnOf, laneOf }: Plan): Map<Route, number> {
  const approach = ({ tie, start }: Route) =>
    columnOf(tie.to) - columnOf(tie.from) > 1 ? laneOf(tie, columnOf(tie.to) - 1) : start.y;
  const forward = routes.filter(({ tie }) => columnOf(tie.from) < columnOf(tie.to));
  const doors = new Map<Route, number>();
  for (const target of new Set(forward.map((route) => route.target))) {
    const arriving = forward
      .filter((route) => route.target === target)
      .sort((a, b) => approach(a) - approach(b));
    const reach = Math.max(DOOR.bottom, DOOR.top + HEAD_SPACING * (arriving.length - 1));
    const bottom = target.y + Math.min(reach, target.height - DOOR.top);
    const heights = spread(arriving.map(approach), target.y + DOOR.top, bottom);
    arriving.forEach((route, index) => doors.set(route, heights[index] ?? bottom));
  }
  return doors;
}

/** Arrows that lead on arrive from the left. The others arrive from the right, at the title. */
export function drawArrows(routes: Route[], plan: Plan): Arrow[] {
  const doors = doorHeights(routes, plan);
  return routes.map((route) => {
    const { link, tie, source, start, target } = route;
    const [from, to] = [plan.columnOf(tie.from), plan.columnOf(tie.to)];
    const edges = (column: number) =>
      plan.columns[column] ?? { left: 0, right: source.x + source.width };
    const door = doors.get(route) ?? target.y + TITLE_HEIGHT / 2;
    const pen = new Pen(start);

    if (to > from) {
      pen.across(edges(from).right);
      for (const column of columnsCrossed(from, to)) {
        pen.bend({ x: edges(column).left, y: plan.laneOf(tie, column) });
        pen.across(edges(column).right);
      }
      pen.bend({ x: target.x - HEAD_LENGTH, y: door });
      pen.across(target.x);
    } else {
      const end = target.x + target.width;
      const approach = Math.max(
        link.holder === link.target ? 0 : edges(to).right,
        end + HEAD_LENGTH,
      );
      pen.across(to === from ? approach : edges(from).right);
      for (const column of columnsCrossed(from, to)) {
        if (column === from) pen.turn(plan.laneOf(tie, column), plan.channel);
        else pen.bend({ x: edges(column).right, y: plan.laneOf(tie, column) });
        pen.across(edges(column).left);
      }
      if (to === from) pen.turn(door, plan.channel - HEAD_LENGTH);
      else pen.bend({ x: approach, y: door });
      pen.across(end);
    }
    const { port, holder, former } = link;
    return { port, holder, former, target: link.target, start, curves: pen.curves };
  });
}
