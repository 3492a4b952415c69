import iconv from "iconv-lite";

/** In the order that settles a tie. */
export const CODE_PAGES = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1254": "Turkish",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "iso-8859-2": "Central European, ISO",
  macintosh: "Western European, Mac",
  cp850: "Western European, DOS",
  "euc-kr": "Korean",
  gb18030: "Simplified Chinese",
  shift_jis: "Japanese",
  big5: "Traditional Chinese",
} as const;

type CodePage = keyof typeof CODE_PAGES;

/** The accented letters that go together in one word. */
const ALPHABETS = [
  "àâæçéèêëîïôœùûüÿ",
  "äöüßé",
  "áéíóúñü",
  "áâãàçéêíóôõú",
  "àèéìòù",
  "åäöæøé",
  "áðéíóúýþæö",
  "ąćęłńóśźż",
  "áčďéěíňóřšťúůýžäľô",
  "áéíóöőúüű",
  "čćđšž",
  "ăâîşţ",
  "çğıiöşüâ",
  "āčēģīķļņšūžąęėįų",
];

/** A code page's everyday characters: bytes that land outside them were written in another. */
const EVERYDAY: Partial<Record<CodePage, (lead: number, trail: number) => boolean>> = {
  "euc-kr": (lead, trail) => lead >= 0xb0 && lead <= 0xc8 && trail > 0xa0,
  gb18030: (lead, trail) => lead >= 0xb0 && lead <= 0xd7 && trail > 0xa0,
  shift_jis: (lead) => lead >= 0x81 && lead <= 0x98,
  big5: (lead) => lead >= 0xa4 && lead <= 0xc6,
};

/** Korean and Chinese share a range of bytes, and only a common family name tells them apart there. */
const FAMILY_NAME =
  /^[김이박최정강조윤장임한오서신권황안송전홍유류李陈刘黄胡高林何郭马罗梁韩冯邓曹]/;

const CASED = /^(?:\p{Lu}?\p{Ll}+|\p{Lu}+)$/u;
const ONE_SCRIPT = /^(?:\p{sc=Cyrillic}+|\p{sc=Greek}+|\p{sc=Hebrew}+|\p{sc=Arabic}+)$/u;
/** Letters that Slavic and Nordic spelling would hardly put there, and a misread code page does. */
const UNLIKELY = /[aeiou]ø|ø[aeiouáí]|[ìù].|^è|è[aeiouí]|[^aeiou]æ$|ý.*ý|[^aeiouáíóúr]ð|.þ|^þ[^óo]/;

/** Punctuation around a word, and signs that stand alone or by a unit, say nothing against it. */
const SIGNS = /^[“‘«¿¡]+(?=\p{L})|[”»…]+$|^[“”„‘«»…—•€£§©®™°±×·]+[CF]?$|—/gu;

/** For the commonest code page: enough that one unlikely word does not count against it. */
const HEAD_START = 0.31;

/** How much a word with letters outside ASCII looks like a word: 0 not at all, 1 wholly. */
function likelihood(word: string, page: CodePage): number {
  const foreign = [...word].filter((letter) => letter > "\u007f");
  const everyday = EVERYDAY[page];
  if (everyday) {
    if (foreign.length < word.length || word.includes("\ufffd")) return 0;
    const common = foreign.filter((letter) => {
      const [lead = 0, trail] = iconv.encode(letter, page);
      return trail !== undefined && everyday(lead, trail);
    });
    return (FAMILY_NAME.test(word) ? 0.4 : 0.2) + (0.8 * common.length) / foreign.length;
  }
  if (ONE_SCRIPT.test(word)) {
    if (word.length < 2) return 0;
    return /^\p{Lu}\p{Ll}+$/u.test(word)
      ? 1
      : CASED.test(word) || /^\p{Lo}+$/u.test(word)
        ? 0.7
        : 0;
  }
  if (!CASED.test(word) || (word.length > 3 && foreign.length > word.length * 0.7)) return 0;
  const lower = word.replaceAll("İ", "I").toLowerCase();
  const accented = [...lower].filter((letter) => letter > "\u007f");
  const fits = ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
  if (!fits) return /^\p{sc=Latin}+$/u.test(word) ? 0.5 : 0;
  return UNLIKELY.test(lower) ? 0.7 : 1;
}

type WordTest = (word: string) => boolean;

function plausibility(text: string, page: CodePage, isExpected: WordTest): number {
  const words = text.match(/[a-zA-Z\u0080-\uffff]+/g) ?? [];
  const scores = words
    .flatMap((word) => word.split(/[\u00a0\u3000’–]/))
    .map((word) => word.replace(SIGNS, ""))
    .filter((word) => /\P{ASCII}/u.test(word))
    .map((word) => (word.length > 1 && isExpected(word) ? 2 : likelihood(word, page)));
  if (scores.length === 0) return 1;
  const headStart = page === "windows-1252" ? HEAD_START : 0;
  return scores.reduce((sum, score) => sum + score, headStart) / scores.length;
}

/**
 * Statistical detectors need pages of prose, and a short file has a few accented words. So each code
 * page is tried, and the one under which they look most like words wins. A word that the caller
 * expects, such as a heading, counts double.
 */
export function guessCodePage(bytes: Buffer, isExpected: WordTest = () => false): CodePage {
  const lines = bytes.toString("latin1").split(/[\r\n]+/);
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line)).join("\n");
  const sample = Buffer.from(telling.slice(0, 20_000), "latin1");
  const pages = Object.keys(CODE_PAGES) as CodePage[];
  const scores = pages.map((page) => plausibility(iconv.decode(sample, page), page, isExpected));
  return pages[scores.indexOf(Math.max(...scores))] ?? "windows-1252";
}
