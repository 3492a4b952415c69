/** Set by the HTTP server, since a server component is not told its own address. */
export const PATH_HEADER = "x-namesake-path";

const SITE = "http://namesake.invalid";

/** Where to go after signing in: the wanted path if it stays on this site, or else the first page. */
export function returnPath(wanted: unknown): string {
  if (typeof wanted !== "string" || !wanted.startsWith("/") || !URL.canParse(wanted, SITE))
    return "/";
  const url = new URL(wanted, SITE);
  // "/.//host" parses as a path here, and as another site once written out.
  return url.origin === SITE && !url.pathname.startsWith("//")
    ? url.pathname + url.search + url.hash
    : "/";
}

export function signInPath(wanted: unknown, page: "/sign-in" | "/sign-up" = "/sign-in"): string {
  const next = returnPath(wanted);
  return next === "/" ? page : `${page}?next=${encodeURIComponent(next)}`;
}
