import { type RefObject, useLayoutEffect, useRef, useState } from "react";

const NARROWEST = 60;

/** An element's inner width, or 0 until it has been measured. */
export function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measured = element.current;
    if (!measured) return;
    setWidth(measured.clientWidth);
    // A hidden or collapsed element keeps its last width, so that its contents are not drawn anew.
    const observer = new ResizeObserver(
      () => measured.clientWidth >= NARROWEST && setWidth(measured.clientWidth),
    );
    observer.observe(measured);
    return () => observer.disconnect();
  }, []);
  return [element, width];
}
