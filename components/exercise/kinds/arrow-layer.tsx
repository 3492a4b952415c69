"use client";

import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import type { Tail } from "./wiring";

const HEAD = 7;
const LANES = 4;

/** Draws over its parent, between the elements marked `data-tail` and `data-object`. */
export function ArrowLayer({ tails }: { tails: Tail[] }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const head = useId();
  const [paths, setPaths] = useState<string[]>([]);

  useEffect(() => {
    const board = svg.current?.parentElement;
    if (!board) return;
    // An observer reports once as soon as it starts, which makes the first drawing.
    const observer = new ResizeObserver(() => setPaths(route(board, tails)));
    observer.observe(board);
    return () => observer.disconnect();
  }, [tails]);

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

function route(board: HTMLElement, tails: Tail[]): string[] {
  const origin = board.getBoundingClientRect();
  const find = (selector: string) => {
    const box = board.querySelector(selector)?.getBoundingClientRect();
    return box && new DOMRect(box.x - origin.x, box.y - origin.y, box.width, box.height);
  };
  const drawn = tails.filter(({ to }) => to !== null);
  const fromSlots = drawn.filter(({ object }) => object !== null);
  const edges = [...board.querySelectorAll("[data-object]")].map(
    (object) => object.getBoundingClientRect().right - origin.x,
  );
  const outermost = Math.min(origin.width - 2, Math.max(...edges) + 40);
  return drawn.flatMap((tail) => {
    const [from, to] = [find(`[data-tail="${tail.id}"]`), find(`[data-object="${tail.to}"]`)];
    if (!from || !to) return [];
    const fellows = drawn.filter(
      (other) => other.to === tail.to && (other.object === null) === (tail.object === null),
    );
    const y = to.top + (to.height * (fellows.indexOf(tail) + 1)) / (fellows.length + 1);
    if (tail.object === null) {
      const [start, middle] = [from.top + from.height / 2, (from.right + to.left) / 2];
      return `M${from.right} ${start}C${middle} ${start} ${middle - HEAD} ${y} ${to.left - HEAD} ${y}`;
    }
    // A slot's arrow drops below its object and runs up or down to the right, clear of the others.
    const lane = fromSlots.indexOf(tail) % LANES;
    const below = (find(`[data-object="${tail.object}"]`)?.bottom ?? from.bottom) + 4 + lane * 4;
    const margin = outermost - lane * 4;
    return `M${from.left + from.width / 2} ${from.bottom}V${below}H${margin}V${y}H${to.right + HEAD}`;
  });
}
