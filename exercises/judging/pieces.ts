import { LRUCache } from "lru-cache";
import { NUMPY_WORD } from "./arrays";
import { CLOSERS, readDisplay, WRAPPER, type Display } from "./display";
import type { Style } from "./style";

/** A display, a word or one mark of real output, with the blanks before it. */
export interface Piece {
  gap: string;
  text: string;
  display: Display | null;
  /** What is typed for it may hold NumPy's displays. */
  arrays: boolean;
}

export const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_]/u;

const TOKEN = /(?:[\p{L}\p{N}\p{M}_]|(?<=\d)\.(?=\d)|(?<=\.\d+e)[-+](?=\d))+|[^]/uy;
/** A class, an enum's member, or an object that shows its address. */
const ANGLED = /<(?:class '|\w+\.\w+: |(?:[^<>\n]|<\w+>){1,200} at 0x[\da-f]+>)/y;
const GAP = /\s*/y;

const recent = new LRUCache<string, Piece[]>({
  maxSize: 1_000_000,
  sizeCalculation: (_, key) => key.length,
});

/** With `reprs`, a string in quotes is a display even when it stands outside any bracket. */
export function piecesOf(output: string, { reprs, arrays }: Style): Piece[] {
  const key = `${Number(reprs)}${Number(arrays)}${output}`;
  const pieces = recent.get(key) ?? split(output, reprs, arrays);
  recent.set(key, pieces);
  return pieces;
}

export function stickyText(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}

function split(output: string, reprs: boolean, arrays: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < output.length;) {
    const gap = stickyText(GAP, output, at);
    at += gap.length;
    const opensString = reprs && /^b?['"]/.test(output.slice(at, at + 2));
    const mayOpen = opensString
      ? !WORD_CHARACTER.test(output[at - 1] ?? "")
      : CLOSERS[output[at] ?? ""] ||
        stickyText(ANGLED, output, at) ||
        (arrays && stickyText(NUMPY_WORD, output, at)) ||
        WRAPPER.test(output.slice(at, at + 20));
    const read = mayOpen ? readDisplay(output, at, arrays) : null;
    const text = read?.regular ? output.slice(at, read.end) : stickyText(TOKEN, output, at);
    pieces.push({ gap, text, display: read?.regular ? read.display : null, arrays });
    at += text.length;
  }
  return pieces;
}
