import { useEffect, useRef, useSyncExternalStore, type RefObject } from "react";

const subscribeToNothing = (): (() => void) => () => {};

/**
 * A `ref` that takes the focus when a link has brought its element in: the link is gone, and the
 * next Tab would start anywhere. A page that was loaded whole keeps the browser's own start.
 */
export function useFocusOnArrival<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  const byLink = useRef(
    useSyncExternalStore(
      subscribeToNothing,
      () => true,
      () => false,
    ),
  );
  useEffect(() => {
    if (byLink.current) element.current?.focus();
  }, []);
  return element;
}
