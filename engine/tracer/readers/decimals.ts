import type { Pointer } from "../../sandbox/cpython";
import type { Heap } from "../heap";
import { DECIMAL, DECIMAL_FLAG, WORD } from "../layout";

const MAX_WORDS = 20;
/** A number that would have more zeros after the point is written with an exponent. */
const MAX_ZEROS = 5;

function magnitude(heap: Heap, object: Pointer): string {
  const [length, words] = [heap.fixed(object + DECIMAL.length), heap.fixed(object + DECIMAL.words)];
  if (length > MAX_WORDS) return "…";
  const digits = Array.from({ length }, (_, index) =>
    String(heap.fixed(words + WORD * (length - 1 - index))).padStart(DECIMAL.digitsPerWord, "0"),
  )
    .join("")
    .replace(/^0+(?!$)/, "");
  const exponent = heap.fixed(object + DECIMAL.exponent) | 0;
  const point = digits.length + exponent;
  const pointed = (at: number): string =>
    at < digits.length ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits;
  if (exponent > 0 || point < -MAX_ZEROS)
    return `${pointed(1)}E${point > 0 ? "+" : ""}${point - 1}`;
  return point > 0 ? pointed(point) : `0.${"0".repeat(-point)}${digits}`;
}

export function decimalText(heap: Heap, object: Pointer): string {
  const flags = heap.fixed(object + DECIMAL.flags);
  const special = (["Infinity", "NaN", "sNaN"] as const).find((name) => flags & DECIMAL_FLAG[name]);
  const sign = flags & DECIMAL_FLAG.negative ? "-" : "";
  return `Decimal('${sign}${special ?? magnitude(heap, object)}')`;
}
