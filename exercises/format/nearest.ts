import { closest, distance } from "fastest-levenshtein";

const LONGEST_LIST = 16;

/** A sentence that leads from a word that is not known to one that is. */
export function suggest(word: string, known: readonly string[]): string {
  const folded = known.map((each) => each.toLowerCase());
  const typed = word.toLowerCase().slice(0, 100);
  const nearest = closest(typed, folded);
  const isNear = distance(typed, nearest) <= Math.max(2, nearest.length / 3);
  if (isNear || known.length > LONGEST_LIST) {
    return `Did you mean "${known[folded.indexOf(nearest)]}"?`;
  }
  return `Use one of: ${known.join(", ")}.`;
}
