import { cleanCell, isAddress, looksLikeName } from "./cells";
import { MOST_ROWS, tooManyRows } from "./limits";
import type { Row } from "./types";

/** A quoted display name may hold separators. */
const PIECE = / *"[^"]{0,200}"[^,;\t|]*|[^,;\t|]+/g;

/** The lines of a copied mail that name no recipient. */
const NOT_RECIPIENTS = /^(?:from|sent|date|subject|reply-to):.*/gim;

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
      const continues =
        previous && !previous.includes("@") && /^[^<"]+<|^\p{Lu}[^"@]* \S+@/u.test(entry);
      entries.push(continues ? cleanCell(`${entries.pop()}, ${entry}`) : entry);
    }
    if (entries.length > MOST_ROWS) throw tooManyRows();
  }
  return entries;
}

/** A list that is copied from a web page has each name on the line above its address. */
function withNamesAbove(rows: Row[]): Row[] {
  const texts = rows.map(({ cells }) => cells[0] ?? "");
  const alternates = texts.every((text, at) => (at % 2 ? isAddress(text) : looksLikeName(text)));
  if (!alternates || rows.length < 4 || rows.length % 2) return rows;
  return rows.flatMap(({ number }, at) =>
    at % 2 ? [] : { number, cells: [`${texts[at]} <${texts[at + 1]}>`] },
  );
}

/**
 * Reads what a mail program's "To" field holds, one entry to a row. Null if the text is a table,
 * whose lines have as many other cells as addresses.
 */
export function readAddressList(text: string): Row[] | null {
  const rows: Row[] = [];
  let lead = 0;
  // A mail program may wrap a line between a name and its address.
  const lines = text.replace(NOT_RECIPIENTS, "").replace(/(?<=[^\s>,;])\n[ \t]+(<.*)/g, " $1\n");
  for (const [index, line] of lines.split("\n").entries()) {
    const entries = line ? entriesOf(line.replace(/^\s*(?:to|b?cc):/i, "")) : [];
    const addresses = entries.filter((entry) => entry.includes("@")).length;
    if (addresses > 0) lead += addresses > entries.length / 2 ? 1 : -1;
    for (const entry of entries) rows.push({ number: index + 1, cells: [entry] });
    if (rows.length > MOST_ROWS) return null;
  }
  return lead > 0 ? withNamesAbove(rows) : null;
}
