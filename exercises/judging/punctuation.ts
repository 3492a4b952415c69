const LOOKALIKES: [string, string][] = [
  ["‘’‚‛′ʼ´`‹›", "'"],
  ["“”„‟″«»「」『』〝〞", '"'],
  ["−–‐‑‒―﹣﹘", "-"],
  ["—", "--"],
  ["…⋯", "..."],
  ["、､،﹐﹑", ","],
  ["؛", ";"],
  ["。｡٫﹒", "."],
  ["【〔﹝", "["],
  ["】〕﹞", "]"],
  ["﹙", "("],
  ["﹚", ")"],
  ["﹛", "{"],
  ["﹜", "}"],
  ["﹕", ":"],
  ["《〈", "<"],
  ["》〉", ">"],
  [
    "\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000",
    " ",
  ],
  ["\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF\u00AD", ""],
  ["\u061C\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069", ""],
];

const PLAIN = new Map(
  LOOKALIKES.flatMap(([typed, plain]) => [...typed].map((each) => [each, plain] as const)),
);

const FULL_WIDTH_OFFSET = 0xfee0;
const DIGIT = /\p{Nd}/u;

/** Where a mark's meaning depends on its neighbours: a minus, French quotes, a Chinese ellipsis. */
const IN_CONTEXT: [mark: string, RegExp, string][] = [
  ["—", /—(?=\p{Nd})/gu, "-"],
  ["ー", /(?<!\p{L})ー(?=\p{Nd})/gu, "-"],
  ["«", /«[ \u00A0\u202F]([^«»]*)[ \u00A0\u202F]»/g, '"$1"'],
  ["…", /……/g, "..."],
];

/** Unicode lays each script's digits out in a row, from its zero. */
function plainDigit(digit: string): string {
  let before = 0;
  while (DIGIT.test(String.fromCharCode(digit.charCodeAt(0) - before - 1))) before++;
  return String(before % 10);
}

/** Undoes what phones and input methods do to ASCII, but for the characters found in `kept`. */
export function plainPunctuation(text: string, kept = ""): string {
  const placed = IN_CONTEXT.reduce(
    (mended, [mark, pattern, plain]) =>
      kept.includes(mark) ? mended : mended.replace(pattern, plain),
    text,
  );
  return placed.replace(/[`\u0080-\uFFFF]/g, (typed) => {
    if (kept.includes(typed)) return typed;
    const isFullWidth = typed >= "\uFF01" && typed <= "\uFF5E";
    if (isFullWidth) return String.fromCharCode(typed.charCodeAt(0) - FULL_WIDTH_OFFSET);
    return PLAIN.get(typed) ?? (DIGIT.test(typed) ? plainDigit(typed) : typed);
  });
}

/** One kind of line end and of accent, and no blanks around the whole or at the ends of lines. */
export function tidy(text: string): string {
  return text
    .normalize("NFC")
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => line.trimEnd())
    .join("\n")
    .trim();
}
