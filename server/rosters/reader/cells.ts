const ADDRESS =
  /^[^\s@<>(),;:"[\]\\|]{1,64}@(?:[\p{L}\p{N}][\p{L}\p{N}-]*\.)+\p{L}[\p{L}\p{N}-]+$/u;
const PLACEHOLDER =
  /^(?:[-–—.?]+|#?n\/a|#(?:div\/0|ref|value)!|null|none|nan|\(none\)|\(blank\))$/i;
const SUFFIX = /^(?:[JS]r|Jnr|Snr|II|III|IV)\.?$/;
const NAME_WORDS = /^[\p{L}\p{M}][\p{L}\p{M} .,'’()·・-]*$/u;
// eslint-disable-next-line no-control-regex
const TERMINAL_COLOUR = /\u001b\[[\d;]*m/g;
/** The joiners U+200C and U+200D stay: Persian and Indic names are spelled with them. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

/** Far more than any value that is kept, and little enough that no pattern can take long over it. */
const LONGEST_CELL = 1000;

export function cleanCell(text: string): string {
  if (text === "") return text;
  return text
    .trim()
    .slice(0, LONGEST_CELL)
    .toWellFormed()
    .replace(TERMINAL_COLOUR, "")
    .replace(INVISIBLE, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize("NFC");
}

export function isAddress(text: string): boolean {
  return text.length <= 254 && ADDRESS.test(text) && !text.includes("..");
}

export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}

/** Reads `a@b.c`, `mailto:a@b.c`, `Name <a@b.c>`, `Name (a@b.c)` and `Name a@b.c`. */
export function findMailbox(text: string): { name: string; email: string } | null {
  if (!text.includes("@")) return null;
  const start = Math.max(
    ...[..." <(["].map((mark) => text.lastIndexOf(mark, text.lastIndexOf("@"))),
  );
  const email = text
    .slice(start + 1)
    .replace(/^["']|["'\s>)\].,;]+$/g, "")
    .replace(/^mailto:/i, "")
    .replaceAll("’", "'")
    .toLowerCase();
  if (!isAddress(email)) return null;
  const name = text
    .slice(0, Math.max(start, 0))
    .replace(/[\s<([:,–—-]+$/, "")
    .replace(/^(["'])(.*)\1$/, "$2");
  return { name: name.includes("@") ? "" : name.trim(), email };
}

/** Undoes what Brightspace (`#1`) and spreadsheets (`="1"`, `'1`, `1.0`, `1,000`) do to an identifier. */
export function bareIdentifier(text: string): string {
  if (isPlaceholder(text)) return "";
  return text
    .replace(/^="(.*)"$/, "$1")
    .replace(/^[#']/, "")
    .replace(/^(\d+)[.,]0$/, "$1")
    .replace(/[０-９]/g, (digit) => digit.normalize("NFKC"))
    .replace(/^\d{1,3}([, ]\d{3})+$/, (grouped) => grouped.replace(/\D/g, ""))
    .trim();
}

/** "Family, Given" becomes "Given Family". A suffix such as "Jr." stays last. */
export function givenFirst(name: string): string {
  const parts = name
    .split(/[,，]/)
    .map((part) => part.trim())
    .filter(Boolean);
  const [family = "", ...given] = parts.filter((part) => !SUFFIX.test(part));
  const suffixes = parts.filter((part) => SUFFIX.test(part));
  return [...given, family, ...suffixes].join(" ").trim();
}

export function looksLikeName(text: string): boolean {
  return text.length <= 80 && NAME_WORDS.test(text) && /[\p{Lu}\p{Lo}]/u.test(text);
}

/** For messages. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text}”`;
}
