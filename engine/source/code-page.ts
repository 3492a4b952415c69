import iconv from "iconv-lite";

const SAMPLE_BYTES = 65_536;
const PUNCTUATION = "\u00a0«»°±×·–—‘’“”„…€£§©®™•№、。「」（），：！？";

/** A word or sign that is at home in the code page. Words mix no scripts, and start any capitals. */
function atHome(word: string): RegExp {
  return new RegExp(String.raw`^(?:${word}|[${PUNCTUATION}])$`, "u");
}

function latin(letters: string): RegExp {
  const [lower, upper] = [`[a-z${letters}]`, `[A-Z${letters.replace("ß", "").toUpperCase()}]`];
  return atHome(`(?=.*[A-Za-z]|.$)(?:${upper}?${lower}*|${upper}+)`);
}

/** On a tie the earlier wins. */
const CODE_PAGES: [string, RegExp][] = [
  ["windows-1252", latin("àáâãäåæçèéêëìíîïñòóôõöøùúûüÿœß")],
  ["windows-1250", latin("áäąăâćčçďéęěíîĺľłńňóôöőŕřśšşťţúůüűýźžż")],
  ["windows-1254", latin("âçğıîöşûü")],
  ["windows-1251", atHome("[А-ЯЁІЇЄҐ]?[а-яёіїєґ]*|[А-ЯЁІЇЄҐ]+")],
  ["windows-1253", atHome("[Ά-Ω]?[ά-ώ]*")],
  ["shift_jis", atHome(String.raw`(?=.*[ぁ-ー]).+`)],
  ["euc-kr", atHome("[가-힣A-Za-z]+")],
  ["gbk", atHome("[一-鿿]+")],
  ["macintosh", latin("àáâãäåæçèéêëìíîïñòóôõöøùúûüÿœß")],
];

function plausibility(text: string, home: RegExp): number {
  const pieces =
    text.match(/\p{L}+|\P{ASCII}/gu)?.filter((piece) => /\P{ASCII}/u.test(piece)) ?? [];
  return pieces.filter((piece) => home.test(piece)).length / Math.max(1, pieces.length);
}

/** The code page in which most of the text that is not ASCII reads as words. */
export function guessCodePage(bytes: Buffer): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const ranked = CODE_PAGES.map(([name, home]) => ({
    name,
    score: plausibility(iconv.decode(sample, name), home),
  }));
  return ranked.reduce((best, next) => (next.score > best.score ? next : best)).name;
}
