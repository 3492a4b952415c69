"use client";

import clsx from "clsx";
import { type MouseEvent, type ReactNode, useEffect, useMemo, useRef } from "react";
import { Code } from "@/components/ui/code";
import { endOf } from "@/engine/trace/inside";
import type { Part } from "@/engine/trace/types";
import type { HighlightedCode, Token } from "@/exercises/highlight";

interface RunningCodeProps {
  code: HighlightedCode;
  line: number;
  part?: Part | null;
  onLine?: (line: number) => void;
  className: string;
}

/** What stands beside a part in the code. */
export function partValue({ action, text }: Part): string {
  if (action === "deleted") return "deleted";
  return `${action === "stored" ? "gets" : "gives"} ${text}`;
}

function markRange(tokens: Token[], from: number, to: number): Token[] {
  let start = 0;
  return tokens.flatMap(([text, classes]) => {
    const [a, b] = [Math.max(0, from - start), Math.max(0, to - start)];
    start += text.length;
    const pieces: Token[] = [
      [text.slice(0, a), classes],
      [text.slice(a, b), clsx(classes, "running-part")],
      [text.slice(b), classes],
    ];
    return pieces.filter(([piece]) => piece !== "");
  });
}

function withPart({ lines }: HighlightedCode, part: Part): HighlightedCode {
  const [[first, from], [last, to]] = [part.at, endOf(part)];
  return {
    lines: lines.map((tokens, index) => {
      const line = index + 1;
      if (line < first || line > last) return tokens;
      const marked = markRange(tokens, line === first ? from : 0, line === last ? to : Infinity);
      return line === last ? [...marked, [partValue(part), "part-value"]] : marked;
    }),
  };
}

/** A program that keeps its marked line in view without scrolling the page. */
export function RunningCode({ code, line, part, onLine, className }: RunningCodeProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = frame.current?.querySelector("pre");
    const marked = box?.querySelector<HTMLElement>("[aria-current]");
    if (!box || !marked) return;
    const { offsetTop: top, offsetHeight: height } = marked;
    const isInView =
      top - height >= box.scrollTop && top + 2 * height <= box.scrollTop + box.clientHeight;
    if (!isInView) box.scrollTop = top - (box.clientHeight - height) / 2;
    const [start, value] = [".running-part", ".part-value"].map((name) =>
      box.querySelector<HTMLElement>(name),
    );
    const overflow = value ? value.offsetLeft + value.offsetWidth + 12 - box.clientWidth : 0;
    box.scrollLeft = Math.min(overflow, (start?.offsetLeft ?? 0) - 12);
  }, [line, part]);

  function onClick({ target }: MouseEvent): void {
    const clicked = (target as Element).closest("[data-line]")?.getAttribute("data-line");
    // The end of a drag that selects code to copy is a click too.
    if (clicked && getSelection()?.isCollapsed !== false) onLine?.(Number(clicked));
  }

  const listing = useMemo(
    () => (
      <Code
        code={part ? withPart(code, part) : code}
        marked={[line]}
        label={`Program, at line ${line}`}
        className={clsx("rounded-none border-0", className)}
      />
    ),
    [code, part, line, className],
  );
  return (
    <div
      ref={frame}
      onClick={onClick}
      className={clsx(
        "min-w-0",
        onLine && "**:data-line:cursor-pointer **:data-line:not-aria-[current]:hover:bg-sunken",
      )}
    >
      {listing}
    </div>
  );
}
