"use client";

import { type CSSProperties, type ReactNode, useRef, useState } from "react";

/** The left pane's share of the width, in per cent. */
const SHARE = { least: 25, usual: 42, most: 70, perKey: 3 };

/** Two panes that fill the window, with a divider to drag. In a narrow window, one under the other. */
export function Panes({ left, right }: { left: ReactNode; right: ReactNode }): ReactNode {
  const whole = useRef<HTMLDivElement>(null);
  const [moved, setMoved] = useState<number>();
  const share = moved ?? SHARE.usual;
  const move = (to: number) => setMoved(Math.max(SHARE.least, Math.min(SHARE.most, to)));
  return (
    <div
      ref={whole}
      style={moved ? ({ "--left": `${moved}%` } as CSSProperties) : undefined}
      className="lg:grid lg:h-[calc(100dvh-3.625rem)] lg:min-h-[30rem] lg:grid-cols-[var(--left,42%)_1px_minmax(0,1fr)] lg:grid-rows-[minmax(0,1fr)] lg:border-b"
    >
      <div className="relative flex flex-col gap-3 p-4 lg:overflow-y-auto lg:py-3">{left}</div>
      <div
        role="separator"
        aria-label="Width of the editor"
        aria-orientation="vertical"
        aria-valuemin={SHARE.least}
        aria-valuemax={SHARE.most}
        aria-valuenow={Math.round(share)}
        tabIndex={0}
        className="relative z-10 cursor-col-resize touch-none bg-line select-none before:absolute before:-inset-x-2 before:inset-y-0 after:absolute after:top-1/2 after:-left-0.5 after:h-8 after:w-[5px] after:rounded-full after:bg-line-strong hover:bg-accent max-lg:hidden"
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={({ currentTarget, pointerId, clientX }) => {
          if (whole.current && currentTarget.hasPointerCapture(pointerId))
            move((100 * clientX) / whole.current.clientWidth);
        }}
        onKeyDown={({ key }) => {
          if (key === "ArrowLeft") move(share - SHARE.perKey);
          if (key === "ArrowRight") move(share + SHARE.perKey);
        }}
      />
      <div className="relative bg-surface max-lg:border-y lg:overflow-y-auto">{right}</div>
    </div>
  );
}
