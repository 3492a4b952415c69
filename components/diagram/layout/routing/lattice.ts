import { PITCH } from "../boxes";
import type { Point, Rect } from "../types";

/** Right, down, left, up. The lowest bit is the axis. */
export type Heading = 0 | 1 | 2 | 3;
export const [RIGHT, DOWN, LEFT, UP] = [0, 1, 2, 3] as const;

/** What an arrow would rather avoid, each as the number of lattice steps that it would go round it. */
export const COST = {
  bend: 3,
  crossing: 26,
  /** Passing over an arrow to the same object misleads nobody, but is untidy. */
  crossingOwn: 10,
  /** A crossing right beside a corner, where the eye can take the wrong line. */
  blurring: 5,
  /** Running into an arrow to the same object. Aliases are easier to count if each has its own head. */
  joining: 10,
  /** The same, where too many arrows lead to the object to be counted at a glance. */
  joiningMany: 1,
  /** One step on top of an arrow to another object. Only an arrow that is walled in pays it. */
  sharing: 600,
  /** One step close along a box. */
  grazing: 0.3,
  /** One step beyond the picture's width. */
  straying: 2,
};

/** An arrow keeps at least this far from a box. */
const MARGIN = 6;
/** Tracks to the right of everything and below it. */
const SPARE = 10;

/** The points on which arrows may run, and which of them arrows have taken. */
export class Lattice {
  readonly columns: number;
  readonly size: number;
  /** What a step onto each point costs. Infinite in a box and on the rim. */
  readonly ground: Float32Array;
  /** For each point and axis, how many arrows pass and the sum of their owners. */
  private readonly count: Uint16Array;
  private readonly owners: Uint32Array;

  constructor(boxes: Rect[], width: number) {
    const bottom = Math.max(0, ...boxes.map((box) => box.y + box.height));
    this.columns = Math.ceil(width / PITCH) + SPARE;
    const rows = Math.ceil(bottom / PITCH) + SPARE;
    this.size = this.columns * rows;
    this.count = new Uint16Array(2 * this.size);
    this.owners = new Uint32Array(2 * this.size);
    this.ground = new Float32Array(this.size).fill(Infinity);
    for (let row = 1; row < rows - 1; row++) {
      const start = row * this.columns;
      this.ground.fill(1 + COST.straying, start + 2, start + this.columns - 1);
      this.ground.fill(1, start + 2, start + Math.floor(width / PITCH) + 2);
    }
    for (const box of boxes) this.cover(box, MARGIN + PITCH, 1 + COST.grazing);
    for (const box of boxes) this.cover(box, MARGIN, Infinity);
  }

  private cover({ x, y, width, height }: Rect, margin: number, cost: number): void {
    const first = (edge: number) => Math.max(0, Math.floor((edge - margin) / PITCH) + 2);
    const last = (edge: number) => Math.ceil((edge + margin) / PITCH);
    for (let row = first(y); row <= last(y + height); row++) {
      for (let column = first(x); column <= last(x + width); column++) {
        const point = row * this.columns + column;
        this.ground[point] = Math.max(cost, this.ground[point] ?? Infinity);
      }
    }
  }

  /** The rim is row 0 and column 0, so the picture's corner is in row 1 and column 1. */
  pointAt(x: number, y: number): number {
    return (Math.round(y / PITCH) + 1) * this.columns + Math.round(x / PITCH) + 1;
  }

  positionOf(point: number): Point {
    return {
      x: ((point % this.columns) - 1) * PITCH,
      y: (Math.floor(point / this.columns) - 1) * PITCH,
    };
  }

  /** The first point clear of a box's edge, going from `at` on that edge. */
  pointOutside({ x, y }: Point, heading: Heading): number {
    const beyond = (edge: number) => Math.ceil((edge + MARGIN) / PITCH) * PITCH;
    if (heading === RIGHT) return this.pointAt(beyond(x), y);
    if (heading === DOWN) return this.pointAt(x, beyond(y));
    return heading === LEFT ? this.pointAt(-beyond(-x), y) : this.pointAt(x, -beyond(-y));
  }

  stride(heading: number): number {
    return (heading & 1 ? this.columns : 1) * (heading & 2 ? -1 : 1);
  }

  isOpen(point: number): boolean {
    return (this.ground[point] ?? Infinity) < Infinity;
  }

  isTaken(point: number, heading: number): boolean {
    return (this.count[2 * point + (heading & 1)] ?? 0) > 0;
  }

  /** Takes a point along an axis, or with `by` -1 gives it back. */
  take(point: number, heading: number, owner: number, by: 1 | -1): void {
    const track = 2 * point + (heading & 1);
    this.count[track] = (this.count[track] ?? 0) + by;
    this.owners[track] = (this.owners[track] ?? 0) + by * owner;
  }

  isForeign(point: number, heading: number, owner: number): boolean {
    const track = 2 * point + (heading & 1);
    return this.owners[track] !== (this.count[track] ?? 0) * owner;
  }

  private isOwn(point: number, heading: number, owner: number): boolean {
    return this.isTaken(point, heading) && !this.isForeign(point, heading, owner);
  }

  /** The cost of stepping onto `point`. */
  step(
    point: number,
    heading: number,
    { owner, joining }: { owner: number; joining: number },
  ): number {
    let cost = this.ground[point] ?? Infinity;
    const along = this.isTaken(point, heading);
    if (along && this.isForeign(point, heading, owner)) cost += COST.sharing;
    else if (along && !this.isTaken(point - this.stride(heading), heading)) cost += joining;
    else if (!along && this.isOwn(point - this.stride(heading), heading + 1, owner))
      cost += COST.crossingOwn;
    if (this.isTaken(point, heading + 1)) {
      const side = this.stride(heading ^ 1);
      if (!this.isForeign(point, heading + 1, owner)) return cost + (along ? 0 : joining);
      const isNearCorner =
        this.isTaken(point + side, heading) || this.isTaken(point - side, heading);
      cost += COST.crossing + (isNearCorner ? COST.blurring : 0);
    }
    return cost;
  }

  /** The cost of turning at `point`, from one heading to another. */
  turn(point: number, from: number, to: number, owner: number): number {
    if (this.isForeign(point, to, owner)) return COST.sharing;
    const behind = point - this.stride(from);
    const ahead = point + this.stride(to);
    const isNearCrossing = this.isForeign(behind, to, owner) || this.isForeign(ahead, from, owner);
    return COST.bend + (isNearCrossing ? COST.blurring : 0);
  }
}
