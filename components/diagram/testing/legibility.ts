import { flatten } from "../layout/curves";
import type { Arrow, Picture, Point } from "../layout/types";

/** Two lines nearer than this look like one. */
const NEAR = 3;
/** Lines that cross are near each other for less than this, unless they cross at a very flat angle. */
const STRETCH = 16;
const SAMPLE = 2;

type Piece = [from: Point, to: Point];

function piecesOf(arrow: Arrow): Piece[] {
  const points = flatten(arrow);
  return points.slice(1).map((to, index) => [points[index] ?? to, to]);
}

function meeting([a, b]: Piece, [c, d]: Piece): Point | null {
  const turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  if (Math.abs(turn) < 1e-9) return null;
  const t = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn;
  const u = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
  if (Math.min(t, u) < -1e-6 || Math.max(t, u) > 1 + 1e-6) return null;
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
}

function distance({ x, y }: Point, [a, b]: Piece): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, along));
  return Math.hypot(x - a.x - t * dx, y - a.y - t * dy);
}

function isNear([a, b]: Piece, [c, d]: Piece): boolean {
  return (
    Math.min(a.x, b.x) - NEAR <= Math.max(c.x, d.x) &&
    Math.min(c.x, d.x) - NEAR <= Math.max(a.x, b.x) &&
    Math.min(a.y, b.y) - NEAR <= Math.max(c.y, d.y) &&
    Math.min(c.y, d.y) - NEAR <= Math.max(a.y, b.y)
  );
}

function compare(one: Piece[], other: Piece[]): { meetings: Point[]; shares: boolean } {
  const meetings: Point[] = [];
  let [run, shares] = [0, false];
  for (const piece of one) {
    const near = other.filter((each) => isNear(piece, each));
    if (near.length === 0) {
      run = 0;
      continue;
    }
    meetings.push(...near.flatMap((each) => meeting(piece, each) ?? []));
    const [a, b] = piece;
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    const samples = Math.ceil(length / SAMPLE);
    for (let at = 0.5; at < samples; at++) {
      const point = {
        x: a.x + ((b.x - a.x) * at) / samples,
        y: a.y + ((b.y - a.y) * at) / samples,
      };
      run = near.some((each) => distance(point, each) < NEAR) ? run + length / samples : 0;
      shares ||= run >= STRETCH;
    }
  }
  return { meetings, shares };
}

/**
 * Among arrows to different objects, measured on the curves as drawn: the places where two cross,
 * and the pairs that run together. The dot that two arrows both leave is no crossing.
 */
export function legibilityOf({ arrows }: Picture): { crossings: number; shared: number } {
  const lines = arrows.map((arrow) => ({ ...arrow, pieces: piecesOf(arrow) }));
  const places: Point[] = [];
  let shared = 0;
  for (const [index, one] of lines.entries()) {
    for (const other of lines.slice(0, index)) {
      if (one.target === other.target) continue;
      const { meetings, shares } = compare(one.pieces, other.pieces);
      if (shares) shared++;
      for (const point of meetings) {
        const isCounted = ({ x, y }: Point) => Math.hypot(x - point.x, y - point.y) < NEAR;
        if (![one.start, other.start, ...places].some(isCounted)) places.push(point);
      }
    }
  }
  return { crossings: places.length, shared };
}
