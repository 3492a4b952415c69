const AROUND = 24;

/** How far a frame must scroll to show a stretch, or as much of its start as fits. */
function shortfall(start: number, end: number, from: number, to: number): number {
  if (start >= from && end <= to) return 0;
  return start < from ? start - from - AROUND : Math.min(end - to + AROUND, start - from);
}

/**
 * In a picture that is larger than its frame, brings what the step changed into view: the slot if
 * there is one, or else the name. The page itself stays where it is.
 */
export function revealMarked(frame: HTMLElement | null): void {
  if (
    !frame ||
    (frame.scrollWidth <= frame.clientWidth && frame.scrollHeight <= frame.clientHeight)
  )
    return;
  const marked = [...frame.querySelectorAll("[data-changed]")].at(-1)?.getBoundingClientRect();
  if (!marked) return;
  const { left, top, right, bottom } = frame.getBoundingClientRect();
  frame.scrollBy(
    shortfall(marked.left, marked.right, left, right),
    shortfall(marked.top, marked.bottom, top, bottom),
  );
}
