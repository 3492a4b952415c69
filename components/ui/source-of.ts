import type { HighlightedCode } from "@/exercises/highlight";

/** The text of coloured code. It stands apart from `highlight`, so that a page loads no parser. */
export function sourceOf({ lines }: HighlightedCode): string {
  return lines.map((tokens) => `${tokens.map(([text]) => text).join("")}\n`).join("");
}
