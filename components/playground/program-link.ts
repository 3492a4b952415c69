const PREFIX = "#program=";

/** The program travels in the fragment, so nothing is stored and the link works in a new tab. */
export function playgroundLink(source: string): string {
  return `/playground${PREFIX}${encodeURIComponent(source.toWellFormed())}`;
}
