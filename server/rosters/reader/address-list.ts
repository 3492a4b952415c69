import { cleanCell, isAddress } from "./cells";
import { MOST_ROWS, tooManyRows } from "./limits";
import type { Row } from "./types";

/** A quoted display name may hold separators. */
const PIECE = /(?:"[^"]{0,200}"|[^,;\t|])+/g;

function entriesOf(line: string): string[] {
  const entries: string[] = [];
  for (const piece of (line.match(PIECE) ?? []).map(cleanCell).filter(Boolean)) {
    const previous = entries.at(-1);
    const words = piece.split(" ");
    // Outlook writes `Family, Given <address>` without quotes.
    if (previous && !previous.includes("@") && /^[^<"]+</.test(piece)) {
      entries[entries.length - 1] = `${previous}, ${piece}`;
    } else {
      for (const entry of words.every(isAddress) ? words : piece.split(/(?<=>) /))
        entries.push(entry);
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
