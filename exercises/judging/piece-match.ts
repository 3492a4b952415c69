import { isShortFor } from "./addresses";
import { numpyContent } from "./arrays";
import { contentOf } from "./completion";
import { CLOSERS, NUMBER, readDisplay, type Display } from "./display";
import { isRoundedFrom } from "./floats";
import { looksLikeValue, matchDisplays, withCapital } from "./meaning";
import { stickyText, type Piece } from "./pieces";
import type { Slip } from "./slips";

export const QUOTE = /^['"]$/;
const TYPED_NUMBER = /\d+[.,]\d+(?![.,]?\d)|\d*\.\d*/y;
const GROUPED_NUMBER = /\d{1,3}(?:[,_]\d{3})+/y;
const ADDRESS = /0x[\da-f.]*/iy;
const REST_OF_LINE = /.*/y;
const TYPED_FLOAT = /\d*\.\d+/y;
const UNANGLED_OBJECT = /(?:an? )?[\w.]+ (?:object|instance)\b/y;
/** Where items without their brackets might end, only so many places are tried. */
const MOST_ENDS = 40;

/** Where the typed text for one piece ends, and how it is off. */
interface Found {
  end: number;
  slips: Slip[];
}

/** Matches one piece of real output with what is typed at `at`. */
export function matchPiece(
  { text, display, arrays }: Piece,
  given: string,
  at: number,
  before: Piece | undefined,
): Found | null {
  const end = at + text.length;
  const address = before?.text === "at" && text.startsWith("0x") && stickyText(ADDRESS, given, at);
  if (address) return { end: at + address.length, slips: [] };
  const respelt = otherSpelling(text, given, at);
  if (respelt) return { end: at + respelt.length, slips: ["numberForm"] };
  if (given.startsWith(text, at)) return { end, slips: [] };
  const float = stickyText(TYPED_FLOAT, given, at);
  if (isRoundedFrom(float, text)) return { end: at + float.length, slips: ["floatDigits"] };
  if (!display) {
    const typed = given.slice(at, end);
    if (withCapital(typed) === text) return { end, slips: ["capitals"] };
    return QUOTE.test(text) && QUOTE.test(typed) ? { end, slips: ["quoteStyle"] } : null;
  }
  const number = arrays ? numpyContent(display) : undefined;
  if (number?.form === "word" && given.startsWith(number.text, at))
    return { end: at + number.text.length, slips: ["numpyScalar"] };
  return (
    matchTypedDisplay(display, given, at, arrays) ?? matchWithoutMarks(display, given, at, arrays)
  );
}

function matchTypedDisplay(
  display: Display,
  given: string,
  at: number,
  arrays: boolean,
): Found | null {
  const read = readDisplay(given, at, arrays);
  const slips = read && matchDisplays(display, read.display);
  if (!slips) return null;
  if (read.lacksCommas) slips.unshift("commas");
  if (read.loneBackslash) slips.push("backslash");
  return { end: read.end, slips };
}

/** A string without its quotes, an object without its angle brackets, or items without their brackets. */
function matchWithoutMarks(
  display: Display,
  given: string,
  at: number,
  arrays: boolean,
): Found | null {
  if (display.form === "word") {
    const typed = stickyText(UNANGLED_OBJECT, given, at);
    return isShortFor(typed, display.text)
      ? { end: at + typed.length, slips: ["shortObject"] }
      : null;
  }
  if (display.form === "string") {
    const { text } = display;
    const isBare = text !== "" && !looksLikeValue(text) && given.startsWith(text, at);
    return isBare ? { end: at + text.length, slips: ["missingQuotes"] } : null;
  }
  const { open, entries } = contentOf(display) ?? display;
  // One item alone is that item: `[1, 2]` for `[[1, 2]]` is another nesting, and `3` another type.
  if (entries.length < 2 && !entries[0]?.key) return null;
  const line = stickyText(REST_OF_LINE, given, at);
  // A comma after the last item would leave open where this display ends and the next begins.
  const ends = [...line.matchAll(/(?<![,:\s])\s+(?!,)/g)]
    .slice(0, MOST_ENDS)
    .map(({ index }) => index);
  for (const end of [line.length, ...ends]) {
    const bracketed = open + line.slice(0, end) + CLOSERS[open];
    const found = matchTypedDisplay(display, bracketed, 0, arrays);
    // Without commas too, it is plain what belongs together only if the line holds nothing else.
    const isAlone = end === line.length && (at === 0 || given[at - 1] === "\n");
    const isClear = found && (isAlone || !found.slips.includes("commas"));
    if (isClear && found.end === bracketed.length)
      return { end: at + end, slips: ["brackets", ...found.slips] };
  }
  return null;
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
