const LOOKALIKES: [string, string][] = [
  ["‘’‚‛′ʼ´`‹›", "'"],
  ["“”„‟″«»「」『』〝〞", '"'],
  ["−–‐‑‒", "-"],
  ["—", "--"],
  ["…⋯", "..."],
  ["、､،", ","],
  ["。｡", "."],
  ["【〔", "["],
  ["】〕", "]"],
  ["《〈", "<"],
  ["》〉", ">"],
  ["\u00A0\u2002\u2003\u2007\u2009\u200A\u202F\u205F\u3000", " "],
  ["\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF\u00AD", ""],
];

const PLAIN = new Map(
  LOOKALIKES.flatMap(([typed, plain]) => [...typed].map((each) => [each, plain] as const)),
);

const FULL_WIDTH_OFFSET = 0xfee0;

/** Undoes what phones and input methods do to ASCII, but for the characters found in `kept`. */
export function plainPunctuation(text: string, kept = ""): string {
  return text.replace(/[`\u0080-\uFFFF]/g, (typed) => {
    if (kept.includes(typed)) return typed;
    const isFullWidth = typed >= "\uFF01" && typed <= "\uFF5E";
    if (isFullWidth) return String.fromCharCode(typed.charCodeAt(0) - FULL_WIDTH_OFFSET);
    return PLAIN.get(typed) ?? typed;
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
