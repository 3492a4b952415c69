import type { Style } from "./style";

const WORD = /\p{L}+/gu;
/** Where a program changes or tests letter case, the case is part of the answer. */
const WORKS_WITH_CASE = /upper|lower|title|capitalize|swapcase|casefold|\bchr\b|translate/;

/**
 * The answer with the program's own spelling of each word: `Score` for `score`. A word that the
 * program's strings spell in two ways is left alone, as the two may be different values.
 */
export function inProgramsCase(typed: string, { source, strings }: Style): string {
  if (WORKS_WITH_CASE.test(source)) return typed;
  const spellings = new Map<string, string | null>();
  for (const word of strings
    .join(" ")
    .replace(/\\[nt]/g, " ")
    .match(WORD) ?? []) {
    const known = spellings.get(word.toLowerCase());
    spellings.set(word.toLowerCase(), known === undefined || known === word ? word : null);
  }
  return typed.replace(WORD, (word) => spellings.get(word.toLowerCase()) ?? word);
}
