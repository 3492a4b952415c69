import { useLayoutEffect, useRef, useState } from "react";
import { pointsAlong } from "./layout/curves";
import type { Arrow, Point } from "./layout/types";

const DURATION_MS = 380;
const POINTS = 40;

/** While an arrow swings to a new target, the line that it makes just now. Otherwise null. */
export function useGlide(arrow: Arrow): Point[] | null {
  const last = useRef(arrow);
  const [glide, setGlide] = useState<{ to: Arrow; line: Point[] } | null>(null);

  useLayoutEffect(() => {
    const before = last.current;
    last.current = arrow;
    if (before.target === arrow.target || matchMedia("(prefers-reduced-motion: reduce)").matches)
      return;
    const [from, to] = [pointsAlong(before, POINTS), pointsAlong(arrow, POINTS)];
    const started = performance.now();
    let frame = 0;
    const draw = () => {
      const done = (performance.now() - started) / DURATION_MS;
      if (done >= 1) return setGlide(null);
      const eased = done * done * (3 - 2 * done);
      const line = to.map((end, index) => {
        const { x, y } = from[index] ?? end;
        return { x: x + (end.x - x) * eased, y: y + (end.y - y) * eased };
      });
      setGlide({ to: arrow, line });
      frame = requestAnimationFrame(draw);
    };
    draw();
    return () => cancelAnimationFrame(frame);
  }, [arrow]);

  return glide?.to === arrow ? glide.line : null;
}
