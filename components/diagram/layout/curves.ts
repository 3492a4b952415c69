import { PITCH } from "./boxes";
import type { Arrow, Curve, Point } from "./types";

const POINTS_PER_CURVE = 6;
const CORNER_RADIUS = 11;
/** With control points this far towards a corner, a Bézier curve is a quarter of a circle. */
const ROUNDNESS = 0.55;
/** An arrow ends straight for at least the length of its head. */
export const HEAD_LENGTH = 7;

function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function lengthOf(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** The line from `start` through `points`, with each corner rounded. */
export function rounded(start: Point, points: Point[]): Curve[] {
  let at = start;
  return points.flatMap((corner, index): Curve[] => {
    const [from, before, after] = [at, points[index - 1] ?? start, points[index + 1]];
    if (!after) return [[from, corner, corner]];
    const [coming, going] = [lengthOf(before, corner), lengthOf(corner, after)];
    const ahead = index === points.length - 2 ? Math.max(0, going - HEAD_LENGTH) : going / 2;
    // The first corner may be one pitch from the box, and must not begin inside that.
    const radius = Math.min(
      CORNER_RADIUS,
      index === 0 ? Math.min(PITCH, coming) : coming / 2,
      ahead,
    );
    const entry = between(corner, before, radius / coming);
    at = between(corner, after, radius / going);
    return [
      [from, entry, entry],
      [between(entry, corner, ROUNDNESS), between(at, corner, ROUNDNESS), at],
    ];
  });
}

/** An arrow as a line of short straight pieces. */
export function flatten({ start, curves }: Arrow): Point[] {
  let from = start;
  const points = [start];
  for (const [first, second, to] of curves) {
    const isStraight =
      [first, second, to].every(({ x }) => x === from.x) ||
      [first, second, to].every(({ y }) => y === from.y);
    const pieces = isStraight ? 1 : POINTS_PER_CURVE;
    for (let piece = 1; piece <= pieces; piece++) {
      const t = piece / pieces;
      const u = 1 - t;
      const [a, b, c, d] = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
      points.push({
        x: a * from.x + b * first.x + c * second.x + d * to.x,
        y: a * from.y + b * first.y + c * second.y + d * to.y,
      });
    }
    from = to;
  }
  return points;
}

/** `count` points of an arrow, about evenly spaced, so that two arrows can be blended. */
export function pointsAlong(arrow: Arrow, count: number): Point[] {
  const points = flatten(arrow);
  let length = 0;
  const distances = points.map(({ x, y }, index) => {
    const previous = points[index - 1] ?? { x, y };
    return (length += Math.hypot(x - previous.x, y - previous.y));
  });
  return Array.from({ length: count }, (_, index) => {
    const wanted = (length * index) / (count - 1);
    const next = distances.findIndex((distance) => distance >= wanted - 0.01);
    const [from, to] = [points[next - 1], points[next] ?? arrow.start];
    if (!from) return to;
    return between(from, to, (wanted - (distances[next - 1] ?? 0)) / (lengthOf(from, to) || 1));
  });
}
