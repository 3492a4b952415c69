import { CONSTANT, NUMBER, readDisplay } from "./display";
import { looksLikeValue, matchDisplays, withCapital } from "./meaning";
import { piecesOf, stickyText, WORD_CHARACTER, type Piece } from "./pieces";
import { plainPunctuation, tidy } from "./punctuation";
import { bestMatch, type Match, type Slip } from "./slips";
import type { Style } from "./style";

const GAP = /\s*/y;
const SEPARATOR = /(?:[,;]|\\n)\s*/y;
const LINE_SEPARATOR = /(?:[,;]|\\n|\/(?= ))\s*/y;
const TYPED_NUMBER = /\d+[.,]\d+(?![.,]?\d)|\d*\.\d*/y;
const GROUPED_NUMBER = /\d{1,3}(?:[,_]\d{3})+/y;
const LABEL = /^(?:>>>|(?:output|answer|result):|(?:it )?prints:?)\s+/i;
const CODE_MARKS = /^(?:```\w*\n([^]*)\n```|(`+)([^`]+)\2)$/;
const ADDRESS = /0x[\da-f.]*/iy;
const PADDING = / */y;
const QUOTE = /^['"]$/;

/** Compares typed text with real output: displays by meaning, all else by its characters. */
export function matchText(output: string, typed: string, style: Style): Match {
  const expected = tidy(output);
  const whole = tidy(typed);
  const bare = unwrapped(whole, piecesOf(expected, style.reprs).at(-1));
  const inner = bare === whole ? null : matchWhole(expected, bare, style);
  return bestMatch([matchWhole(expected, whole, style), inner && ["wrapping", ...inner]]);
}

/** Without a label, code marks or a closing full stop. After a word, a stop may be part of a string. */
function unwrapped(typed: string, last: Piece | undefined): string {
  const text = typed.replace(LABEL, "").replace(CODE_MARKS, "$1$3");
  return last && (last.display || looksLikeValue(last.text)) ? text.replace(/[.,;。]$/, "") : text;
}

function matchWhole(expected: string, typed: string, style: Style): Match {
  const given = tidy(plainPunctuation(typed, expected));
  if (given === expected) return [];
  const match = walk(piecesOf(expected, style.reprs), given, style);
  const plain = plainPunctuation(expected);
  if (match || plain === expected) return match;
  // A mark that a string holds may also have been typed for a comma or a quote outside it.
  const loose = walk(piecesOf(tidy(plain), style.reprs), tidy(plainPunctuation(typed)), style);
  const isCopied = expected
    .split(/[\s'"]/)
    .every((run) => plainPunctuation(run) === run || typed.includes(run));
  return loose && (isCopied ? loose : ["punctuation"]);
}

function walk(pieces: Piece[], given: string, style: Style): Match {
  const slips = new Set<Slip>();
  let at = 0;
  let quoted: { mark: string; holdsText: boolean } | null = null;

  for (const [index, piece] of pieces.entries()) {
    const before = pieces[index - 1];
    let gap = stickyText(GAP, given, at);
    const endsLine = piece.gap.includes("\n");
    const separator =
      piece.gap && stickyText(endsLine ? LINE_SEPARATOR : SEPARATOR, given, at + gap.length);
    if (separator && !separator.startsWith(piece.text)) {
      if (before && isInString(before, piece, style)) return null;
      slips.add(endsLine ? "lines" : "separators");
      at += gap.length + separator.length;
      gap = piece.gap;
    } else at += gap.length;
    const gapSlips = before ? matchGap(before, piece, gap, style) : [];
    if (!gapSlips) return null;

    const mark = given.charAt(at);
    const isPrinted =
      /^b?['"]/.test(piece.text) &&
      !(QUOTE.test(piece.text) && mark !== piece.text && given[at + 1] === piece.text);
    if (!quoted && QUOTE.test(mark) && !isPrinted) {
      quoted = { mark, holdsText: false };
      at += 1 + stickyText(PADDING, given, at + 1).length;
    }
    const found = matchPiece(piece, given, at, before);
    if (!found) return null;
    at = found.end;
    for (const slip of [...gapSlips, ...found.slips]) slips.add(slip);

    if (quoted) {
      quoted.holdsText ||= !looksLikeValue(piece.text) && piece.text !== "-";
      const next = pieces[index + 1];
      const closing = at + stickyText(PADDING, given, at).length;
      if (given[closing] === quoted.mark && !(next?.gap === "" && next.text === quoted.mark)) {
        if (!quoted.holdsText && !style.buildsText) return null;
        slips.add("extraQuotes");
        quoted = null;
        at = closing + 1;
      }
    }
  }
  if (quoted) slips.add("unclosedQuote");
  return at === given.length ? [...slips] : null;
}

/** Whether the program spells two pieces out side by side, so that what parts them is a string's text. */
function isInString(before: Piece, piece: Piece, { strings }: Style): boolean {
  const pair = before.text + piece.gap + piece.text;
  return !piece.gap.includes("\n") && strings.some((text) => text.includes(pair));
}

function matchGap(before: Piece, piece: Piece, gap: string, style: Style): Match {
  if (gap === piece.gap) return [];
  const joinsWords =
    WORD_CHARACTER.test(before.text.slice(-1)) && WORD_CHARACTER.test(piece.text.charAt(0));
  const areConstants = CONSTANT.test(before.text) || CONSTANT.test(piece.text);
  if (gap === "" && joinsWords && !areConstants) return null;
  const [breaks, typedBreaks] = [piece.gap.split("\n").length, gap.split("\n").length];
  if (breaks !== typedBreaks) return ["lines"];
  if (piece.gap.endsWith("\n") || before.display || piece.display) return [];
  return isInString(before, piece, style) ? null : ["spacing"];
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
  const respelt = otherSpelling(text, given, at);
  if (respelt) return { end: at + respelt.length, slips: ["numberForm"] };
  if (given.startsWith(text, at)) return { end, slips: [] };
  if (!display) {
    const typed = given.slice(at, end);
    if (withCapital(typed) === text) return { end, slips: ["capitals"] };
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

/** What is typed at `at`, if it is the same number of the same type: `2.50`, `2,5` or `1,000`. */
function otherSpelling(text: string, given: string, at: number): string | null {
  if (!NUMBER.test(text)) return null;
  if (!text.includes(".")) {
    const typed = stickyText(GROUPED_NUMBER, given, at);
    return typed.replace(/\D/g, "") === text ? typed : null;
  }
  const typed = stickyText(TYPED_NUMBER, given, at);
  // Zeros at the end, as in a price, were put there by a format and are the point of it.
  const isSame = !/\.\d+0$/.test(text) && Number(typed.replace(",", ".")) === Number(text);
  return isSame && typed !== text && /\d/.test(typed) ? typed : null;
}
