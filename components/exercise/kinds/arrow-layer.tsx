"use client";

import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import { nameRoutes, slotRoutes, type Board, type Box, type Point } from "./arrow-routes";
import type { Drag } from "./use-arrow-drag";
import type { Tail } from "./wiring";

/** Draws over its parent, between the elements marked `data-tail` and `data-object`. */
export function ArrowLayer({ tails, drag }: { tails: Tail[]; drag: Drag | null }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const head = useId();
  const [paths, setPaths] = useState<string[]>([]);

  useEffect(() => {
    const board = svg.current?.parentElement;
    if (!board) return;
    // An observer reports once as soon as it starts, which makes the first drawing.
    const observer = new ResizeObserver(() => setPaths(pathsOn(board, tails, drag)));
    observer.observe(board);
    return () => observer.disconnect();
  }, [tails, drag]);

  return (
    <svg
      ref={svg}
      aria-hidden
      className="pointer-events-none absolute inset-0 z-20 size-full overflow-visible text-accent"
    >
      <marker
        id={head}
        viewBox="0 0 8 8"
        refX="1"
        refY="4"
        markerWidth="4"
        markerHeight="4"
        orient="auto"
      >
        <path d="M0 0 8 4 0 8z" fill="currentColor" />
      </marker>
      {paths.map((path, index) => (
        <path
          key={index}
          d={path}
          fill="none"
          stroke="currentColor"
          strokeWidth="2"
          strokeLinejoin="round"
          markerEnd={`url(#${head})`}
        />
      ))}
    </svg>
  );
}

function measure(element: HTMLElement): Board & { origin: DOMRect } {
  const origin = element.getBoundingClientRect();
  const find = (selector: string): Box | undefined => {
    const box = element.querySelector(selector)?.getBoundingClientRect();
    return box && new DOMRect(box.x - origin.x, box.y - origin.y, box.width, box.height);
  };
  const objects = [...element.querySelectorAll("[data-object]")].flatMap(
    (_, index) => find(`[data-object="${index}"]`) ?? [],
  );
  return { origin, objects, width: origin.width, tail: (id) => find(`[data-tail="${id}"]`) };
}

function curve([[x1, y1], [x2, y2]]: [Point, Point]): string {
  const middle = (x1 + x2) / 2;
  return `M${x1} ${y1}C${middle} ${y1} ${middle} ${y2} ${x2} ${y2}`;
}

function pathsOn(element: HTMLElement, tails: Tail[], drag: Drag | null): string[] {
  const board = measure(element);
  const settled = tails.filter(({ id }) => id !== drag?.tail.id);
  const paths = [
    ...nameRoutes(settled, board).map(curve),
    ...slotRoutes(settled, board).map((corners) => `M${corners.join("L")}`),
  ];
  const from = drag && board.tail(drag.tail.id);
  if (!from) return paths;
  const start = drag.tail.object === null ? from.right : (from.left + from.right) / 2;
  const [x, y] = [drag.x - board.origin.x, drag.y - board.origin.y];
  return [...paths, `M${start} ${(from.top + from.bottom) / 2}L${x} ${y}`];
}
