import { closest, distance } from "fastest-levenshtein";

const LONGEST_LIST = 16;

const fold = (word: string) => word.toLowerCase().slice(0, 100);

function nearestOf(word: string, known: readonly string[]): string {
  const folded = known.map(fold);
  return known[folded.indexOf(closest(fold(word), folded))] ?? "";
}

/** The known word of which this one looks like a misspelling. */
export function findNear(word: string, known: readonly string[]): string | null {
  const nearest = nearestOf(word, known);
  return distance(fold(word), fold(nearest)) <= Math.max(2, nearest.length / 3) ? nearest : null;
}

/** A sentence that leads from a word that is not known to one that is. */
export function suggest(word: string, known: readonly string[]): string {
  return findNear(word, known) || known.length > LONGEST_LIST
    ? `Did you mean "${nearestOf(word, known)}"?`
    : `Use one of: ${known.join(", ")}.`;
}
