import { useRef, useState, type ComponentProps, type PointerEvent } from "react";
import type { Tail } from "./wiring";

/** A press that moves less than this is a tap. */
const TAP_PX = 8;
/** Within this of the window's top or bottom, a drag scrolls the page. */
const EDGE_PX = 56;

export interface Drag {
  tail: Tail;
  /** The pointer, in the window. */
  x: number;
  y: number;
  /** The object under it. */
  over: number | null;
}

function objectUnder({ clientX, clientY, currentTarget }: PointerEvent): number | null {
  const element = document.elementFromPoint(clientX, clientY);
  if (currentTarget.contains(element)) return null;
  const index = element?.closest("[data-object]")?.getAttribute("data-object");
  return index ? Number(index) : null;
}

/** Lets an arrow be dragged from its tail to an object, by mouse, pen or finger. */
export function useArrowDrag(
  onDrop: (tail: Tail, object: number) => void,
): [drag: Drag | null, handlers: (tail: Tail, onTap: () => void) => ComponentProps<"button">] {
  const [drag, setDrag] = useState<Drag | null>(null);
  const press = useRef<{ x: number; y: number } | null>(null);
  const dropped = useRef(false);

  function end(): void {
    press.current = null;
    setDrag(null);
  }

  const handlers = (tail: Tail, onTap: () => void): ComponentProps<"button"> => ({
    onPointerDown(event) {
      if (event.button !== 0 || event.currentTarget.matches(":disabled")) return;
      press.current = { x: event.clientX, y: event.clientY };
      dropped.current = false;
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const { clientX: x, clientY: y } = event;
      if (!press.current) return;
      if (!drag && Math.hypot(x - press.current.x, y - press.current.y) < TAP_PX) return;
      if (y < EDGE_PX || y > innerHeight - EDGE_PX) scrollBy(0, y < EDGE_PX ? -12 : 12);
      setDrag({ tail, x, y, over: objectUnder(event) });
    },
    onPointerUp(event) {
      const object = drag && objectUnder(event);
      end();
      if (object === null) return;
      dropped.current = true;
      onDrop(tail, object);
    },
    onPointerCancel: end,
    onClick({ detail }) {
      // A mouse ends a drag with a click. A key's click has no count.
      if (detail === 0 || !dropped.current) onTap();
    },
  });
  return [drag, handlers];
}
