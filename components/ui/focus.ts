/** A `ref` that moves the reader to an element as it appears. */
export function focusWhenShown(element: HTMLElement | null): void {
  element?.focus();
}
