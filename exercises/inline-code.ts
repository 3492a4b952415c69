/** In characters: code this short fits the narrowest column of a phone. */
const SHORT = 20;

/** `sale =` at the end of a line and `prices` on the next read as two things. */
export function staysOnOneLine(code: string): boolean {
  return code.length <= SHORT && code.includes(" ");
}
