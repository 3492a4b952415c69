/** Finds a program's string literals and comments, well enough to tell one from the other. */
export const STRING_OR_COMMENT =
  /#.*|"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

/** What stands between the quotes of each string literal. */
export function stringsIn(source: string): string[] {
  return (source.match(STRING_OR_COMMENT) ?? [])
    .filter((found) => !found.startsWith("#"))
    .map((found) => found.replace(/^("""|'''|["'])([\s\S]*)\1$/, "$2"));
}

/** So that a search for a comment finds none inside a string. */
export function withoutStrings(source: string): string {
  return source.replace(STRING_OR_COMMENT, (found) => (found[0] === "#" ? found : ""));
}
