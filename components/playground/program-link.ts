const PREFIX = "#program=";

/** The program travels in the fragment, so nothing is stored and the link works in a new tab. */
export function playgroundLink(source: string): string {
  return `/playground${PREFIX}${encodeURIComponent(source.toWellFormed())}`;
}

export function findLinkedProgram(fragment: string): string | null {
  if (!fragment.startsWith(PREFIX)) return null;
  // Unlike `decodeURIComponent`, this makes the best of a link that was cut short.
  return new URLSearchParams(fragment.slice(1).replaceAll("+", "%2B")).get("program");
}
