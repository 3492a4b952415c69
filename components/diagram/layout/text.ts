export const FONT_SIZE = 13;
export const SMALL_FONT_SIZE = 11;
export const INDEX_FONT_SIZE = 9;

/** Every glyph of a monospaced font is this wide, so text is measured without a browser. */
const EM_PER_COLUMN = 0.6;
const NOT_IN_THE_FONT = /[^\u0020-\u024f\u0370-\u04ff…]/gu;
/** Other scripts and emoji come from a fallback font, at up to about 1.3 em. */
const FALLBACK_COLUMNS = 2.2;

function columns(text: string): number {
  const rest = text.replace(NOT_IN_THE_FONT, "").length;
  return rest === text.length ? rest : rest + ([...text].length - rest) * FALLBACK_COLUMNS;
}

export function textWidth(text: string, size = FONT_SIZE): number {
  return Math.ceil(columns(text) * EM_PER_COLUMN * size);
}

/** Cuts from the middle, since the end of a value is often what changed. */
export function shorten(text: string, most: number): string {
  if (columns(text) <= most) return text;
  const characters = [...text];
  for (let kept = most - 1; kept > 1; kept--) {
    const tail = Math.max(1, Math.floor(kept / 3));
    const short = [...characters.slice(0, kept - tail), "…", ...characters.slice(-tail)].join("");
    if (columns(short) <= most) return short;
  }
  return "…";
}
