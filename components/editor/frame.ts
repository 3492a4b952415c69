// Below 16 px, a phone zooms in on the field that has the focus.
export const EDITOR_FRAME =
  "rounded-xl border border-line-strong bg-surface text-base outline-accent focus-within:outline-2 sm:text-[0.9375rem]";

export const EDITOR_HEIGHT = "max-h-[70vh] min-h-48";
