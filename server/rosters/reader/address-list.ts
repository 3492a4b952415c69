import { cleanCell, isAddress } from "./cells";
import { MOST_ROWS, tooManyRows } from "./limits";
import type { Row } from "./types";

/** A quoted display name may hold separators. */
const PIECE = / *"[^"]{0,200}"[^,;\t|]*|[^,;\t|]+/g;

/** Spaces separate entries too, after a bracket or between bare addresses. */
function splitAtSpaces(piece: string): string[] {
  const words = piece.trim().split(/\s+/, MOST_ROWS + 1);
  return words.every(isAddress) ? words : piece.split(/(?<=>)\s/, MOST_ROWS + 1);
}

function entriesOf(line: string): string[] {
  const entries: string[] = [];
  for (const [piece] of line.matchAll(PIECE)) {
    for (const entry of splitAtSpaces(piece).map(cleanCell).filter(Boolean)) {
      const previous = entries.at(-1);
      // Outlook writes `Family, Given <address>` without quotes.
      const continues = previous && !previous.includes("@") && /^[^<"]+</.test(entry);
      entries.push(continues ? cleanCell(`${entries.pop()}, ${entry}`) : entry);
    }
    if (entries.length > MOST_ROWS) throw tooManyRows();
  }
  return entries;
}

/**
 * Reads what a mail program's "To" field holds, one entry to a row. Null if the text is a table,
 * whose lines have as many other cells as addresses.
 */
export function readAddressList(text: string): Row[] | null {
  const rows: Row[] = [];
  let lead = 0;
  for (const [index, line] of text.split("\n").entries()) {
    const entries = line
      ? entriesOf(line.replace(/^\s*(?:to|b?cc):|^\s*(?:[-*•]|\d+[.)]) /i, ""))
      : [];
    const addresses = entries.filter((entry) => entry.includes("@")).length;
    if (addresses > 0) lead += addresses > entries.length / 2 ? 1 : -1;
    for (const entry of entries) rows.push({ number: index + 1, cells: [entry] });
    if (rows.length > MOST_ROWS) return null;
  }
  return lead > 0 ? rows : null;
}
