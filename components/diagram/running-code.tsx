"use client";

import clsx from "clsx";
import { memo, type ReactNode, useEffect, useRef } from "react";
import { Code } from "@/components/ui/code";
import type { HighlightedCode } from "@/exercises/highlight";

interface RunningCodeProps {
  code: HighlightedCode;
  line: number;
  className: string;
}

/** A program that keeps its marked line in view without scrolling the page. */
export const RunningCode = memo(function RunningCode({
  code,
  line,
  className,
}: RunningCodeProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = frame.current?.querySelector("pre");
    const marked = box?.querySelector<HTMLElement>("[aria-current]");
    if (!box || !marked) return;
    const { offsetTop: top, offsetHeight: height } = marked;
    const isInView =
      top - height >= box.scrollTop && top + 2 * height <= box.scrollTop + box.clientHeight;
    if (!isInView) box.scrollTop = top - (box.clientHeight - height) / 2;
  }, [line]);
  return (
    <div ref={frame} className="min-w-0">
      <Code
        code={code}
        marked={[line]}
        label={`Program, at line ${line}`}
        className={clsx("rounded-none border-0", className)}
      />
    </div>
  );
});
