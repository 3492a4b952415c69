import type { TraceObject } from "@/engine/trace/types";

const SHOWN = { all: 14, first: 7, last: 3 };
const SHOWN_NAMED = { all: 20, first: 16, last: 3 };
/** One step can change thousands of slots, by a sort say. No screen holds more than this. */
const MOST_NEEDED = 100;

interface Range {
  from: number;
  to: number;
  shown: boolean;
}

/** Of a long container: the first slots, the last, and those `needed`. The rest are counted. */
export function rangesShown(
  { slots = [], elided = 0, shape }: TraceObject,
  needed: number[],
): Range[] {
  const { all, first, last } = shape === "instance" || shape === "class" ? SHOWN_NAMED : SHOWN;
  const total = slots.length + elided;
  if (elided === 0 && total <= all) return [{ from: 0, to: total, shown: true }];
  const indexes = [
    ...Array.from({ length: first }, (_, index) => index),
    ...Array.from({ length: elided > 0 ? 0 : last }, (_, index) => total - 1 - index),
    ...needed.slice(0, MOST_NEEDED),
  ];
  const ranges: Range[] = [];
  let end = 0;
  for (const index of indexes.sort((a, b) => a - b)) {
    if (index < end || index >= slots.length) continue;
    // "1 more" would take more room than the slot itself.
    if (index > end) ranges.push({ from: end, to: index, shown: index === end + 1 });
    ranges.push({ from: index, to: (end = index + 1), shown: true });
  }
  return end < total ? [...ranges, { from: end, to: total, shown: false }] : ranges;
}
