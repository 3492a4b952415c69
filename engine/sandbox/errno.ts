/** WASI's numbering, which Emscripten shares. Its own system calls return these negated. */
export const ERRNO = {
  access: 2,
  badFile: 8,
  invalid: 28,
  tooMany: 33,
  noEntry: 44,
  notTerminal: 59,
  noSeek: 70,
} as const;
