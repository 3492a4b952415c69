import { addressesAgree } from "./addresses";
import { CONSTANT } from "./display";
import { looksLikeValue } from "./meaning";
import { matchPiece, QUOTE } from "./piece-match";
import { piecesOf, stickyText, WORD_CHARACTER, type Piece } from "./pieces";
import { plainPunctuation, tidy } from "./punctuation";
import { bestMatch, type Match, type Slip } from "./slips";
import type { Style } from "./style";

const GAP = /\s*/y;
const SEPARATOR = /(?:[,;]|\\n)\s*/y;
const LINE_SEPARATOR = /(?:[,;]|\\n|\/(?= ))\s*/y;
const LABEL = /^(?:>>>|(?:output|answer|result):|(?:it )?prints:?)\s+/i;
const CODE_MARKS = /^(?:```\w*\n([^]*)\n```|(`+)([^`]+)\2)$/;
const PADDING = / */y;
/** They choose between two looks of one emoji, and keyboards add or drop them at will. */
const VARIATION_SELECTORS = /\uFE0E|\uFE0F/g;

/** Compares typed text with real output: displays by meaning, all else by its characters. */
export function matchText(output: string, typed: string, style: Style): Match {
  const expected = tidy(output.replace(VARIATION_SELECTORS, ""));
  const whole = tidy(typed.replace(VARIATION_SELECTORS, ""));
  if (!addressesAgree(expected, whole)) return null;
  const bare = unwrapped(whole, piecesOf(expected, style).at(-1));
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
  const match = walk(piecesOf(expected, style), given, style);
  const plain = plainPunctuation(expected);
  if (match || plain === expected) return match;
  // A mark that a string holds may also have been typed for a comma or a quote outside it.
  const loose = walk(piecesOf(tidy(plain), style), tidy(plainPunctuation(typed)), style);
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
    // With the outer brackets left off, the quote may open the first item.
    const opensItem = (): boolean =>
      piece.display?.form === "group" && matchPiece(piece, given, at, before) !== null;
    if (!quoted && QUOTE.test(mark) && !isPrinted && !opensItem()) {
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
