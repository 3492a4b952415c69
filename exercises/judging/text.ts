import { CONSTANT, readDisplay } from "./display";
import { looksLikeValue, matchDisplays, withCapital } from "./meaning";
import { piecesOf, stickyText, WORD_CHARACTER, type Piece } from "./pieces";
import { plainPunctuation, tidy } from "./punctuation";
import type { Match, Slip } from "./slips";
import type { Style } from "./style";

const GAP = /\s*/y;
const SEPARATOR = /(?:[,;]|\\n)\s*/y;
const ADDRESS = /0x[\da-f.]*/iy;
const QUOTE = /^['"]$/;

/** Compares typed text with real output: displays by meaning, all else by its characters. */
export function matchText(output: string, typed: string, style: Style): Match {
  const expected = tidy(output);
  const given = tidy(plainPunctuation(typed, expected));
  if (given === expected) return [];
  const match = walk(piecesOf(expected, style.reprs), given, style);
  const plain = plainPunctuation(expected);
  if (match || plain === expected) return match;
  return (
    walk(piecesOf(tidy(plain), style.reprs), tidy(plainPunctuation(typed)), style) && [
      "punctuation",
    ]
  );
}

function walk(pieces: Piece[], given: string, style: Style): Match {
  const slips = new Set<Slip>();
  let at = 0;
  let quoted: { mark: string; holdsText: boolean } | null = null;

  for (const [index, piece] of pieces.entries()) {
    const before = pieces[index - 1];
    let gap = stickyText(GAP, given, at);
    const separator = piece.gap && stickyText(SEPARATOR, given, at + gap.length);
    if (separator && !separator.startsWith(piece.text)) {
      slips.add(piece.gap.includes("\n") ? "lines" : "separators");
      at += gap.length + separator.length;
      gap = piece.gap;
    } else at += gap.length;
    const gapSlips = before ? matchGap(before, piece, gap) : [];
    if (!gapSlips) return null;

    const mark = given.charAt(at);
    if (!quoted && QUOTE.test(mark) && !/^b?['"]/.test(piece.text)) {
      quoted = { mark, holdsText: false };
      at++;
    }
    const found = matchPiece(piece, given, at, before);
    if (!found) return null;
    at = found.end;
    for (const slip of [...gapSlips, ...found.slips]) slips.add(slip);

    if (quoted) {
      quoted.holdsText ||= !looksLikeValue(piece.text) && piece.text !== "-";
      const next = pieces[index + 1];
      if (given[at] === quoted.mark && !(next?.gap === "" && next.text === quoted.mark)) {
        if (!quoted.holdsText && !style.buildsText) return null;
        slips.add("extraQuotes");
        quoted = null;
        at++;
      }
    }
  }
  if (quoted) slips.add("unclosedQuote");
  return at === given.length ? [...slips] : null;
}

function matchGap(before: Piece, piece: Piece, gap: string): Match {
  if (gap === piece.gap) return [];
  const joinsWords =
    WORD_CHARACTER.test(before.text.slice(-1)) && WORD_CHARACTER.test(piece.text.charAt(0));
  const areConstants = CONSTANT.test(before.text) || CONSTANT.test(piece.text);
  if (gap === "" && joinsWords && !areConstants) return null;
  const [breaks, typedBreaks] = [piece.gap.split("\n").length, gap.split("\n").length];
  if (breaks !== typedBreaks) return ["lines"];
  if (piece.gap.endsWith("\n") || before.display || piece.display) return [];
  return ["spacing"];
}

function matchPiece(
  { text, display }: Piece,
  given: string,
  at: number,
  before: Piece | undefined,
): { end: number; slips: Slip[] } | null {
  const end = at + text.length;
  const address = before?.text === "at" && text.startsWith("0x") && stickyText(ADDRESS, given, at);
  if (address) return { end: at + address.length, slips: [] };
  if (given.startsWith(text, at)) return { end, slips: [] };
  if (!display) {
    const typed = given.slice(at, end);
    if (CONSTANT.test(text) && withCapital(typed) === text) return { end, slips: ["capitals"] };
    return QUOTE.test(text) && QUOTE.test(typed) ? { end, slips: ["quoteStyle"] } : null;
  }
  const read = readDisplay(given, at);
  const slips = read && matchDisplays(display, read.display);
  if (slips) return { end: read.end, slips: read.lacksCommas ? ["commas", ...slips] : slips };
  const isBare = display.form === "string" && display.text !== "" && !looksLikeValue(display.text);
  return isBare && given.startsWith(display.text, at)
    ? { end: at + display.text.length, slips: ["missingQuotes"] }
    : null;
}
