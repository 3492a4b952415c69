import type { Arrow, Point } from "./types";

const POINTS_PER_CURVE = 16;

/** An arrow as a line of short straight pieces. */
export function flatten({ start, curves }: Arrow): Point[] {
  let from = start;
  const points = [start];
  for (const [first, second, to] of curves) {
    for (let piece = 1; piece <= POINTS_PER_CURVE; piece++) {
      const t = piece / POINTS_PER_CURVE;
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
    return points[distances.findIndex((distance) => distance >= wanted - 0.01)] ?? arrow.start;
  });
}
