import { decode } from "html-entities";
import { bareCode, segments } from "./segments";

const ODD_SPACE = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
const ODD_LINE_END = /[\u0085\u2028\u2029]/g;
const CURLY_QUOTE = /[“”„‟‘’‚‛＂＇]/;
const DOUBLE = '"“”„‟＂';
const SINGLE = "'‘’‚‛＇";
const SIGNS: Record<string, string> = {
  "–": "-",
  "—": "-",
  "−": "-",
  "…": "...",
  "【": "[",
  "】": "]",
};

function inCode(source: string, change: (code: string) => string): string {
  return segments(source)
    .map(({ kind, text }) => (kind === "code" ? change(text) : text))
    .join("");
}

export function plainSpaces(source: string): string {
  // If no ordinary space is left, an editor replaced them all, so those in strings are mended too.
  const everywhere =
    !source.includes(" ") && inCode(source, (code) => code.replace(ODD_SPACE, "")) !== source;
  const text = everywhere ? source.replace(ODD_SPACE, " ") : source;
  return inCode(text, (code) =>
    code.replace(ODD_SPACE, " ").replace(INVISIBLE, "").replace(ODD_LINE_END, "\n"),
  );
}

/** A prompt that is still escaped shows that the whole text was copied from a page's source. */
export function unescapeHtml(source: string): string {
  return /^\s*(&gt;){3}/m.test(bareCode(source)) ? decode(source, { scope: "strict" }) : source;
}

export function plainSigns(source: string): string {
  return inCode(source, (code) =>
    code.replace(
      /[–—−…【】]|[！-／：-＠［-｀｛-～]/g,
      (sign) => SIGNS[sign] ?? sign.normalize("NFKC"),
    ),
  );
}

/** A curly quote before a letter is an apostrophe, not the string's end. */
function curlyString(quotes: string): string {
  const quote = `[${quotes}]`;
  return String.raw`${quote}{3}[^]*?${quote}{3}|${quote}(?:\\.|[^\\\n])*?${quote}(?!(?<=’)\p{L})`;
}

const straightString = (quote: string): string =>
  String.raw`${quote}{3}[^]*?${quote}{3}|${quote}(?:\\[^]|[^\\${quote}\n])*${quote}`;

const STRING_OR_COMMENT = new RegExp(
  `#.*|${straightString('"')}|${straightString("'")}|(${curlyString(DOUBLE)}|${curlyString(SINGLE)})`,
  "gu",
);

/** Straightens the quotes around strings, and leaves those inside them. */
export function straightQuotes(source: string): string {
  if (!CURLY_QUOTE.test(source)) return source;
  return source.replace(STRING_OR_COMMENT, (found, curly: string | undefined) => {
    if (!curly) return found;
    const quotes = DOUBLE.includes(curly.charAt(0)) ? DOUBLE : SINGLE;
    const width =
      curly.length >= 6 && [...curly.slice(0, 3)].every((sign) => quotes.includes(sign)) ? 3 : 1;
    const straight = quotes.charAt(0).repeat(width);
    return straight + curly.slice(width, -width) + straight;
  });
}
