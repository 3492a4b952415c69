export function mean(values: readonly number[]): number | null {
  return values.length > 0 ? values.reduce((sum, value) => sum + value, 0) / values.length : null;
}

export function median(values: readonly number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

/** Pearson's r. Null when either side does not vary. */
export function correlation(pairs: readonly (readonly [number, number])[]): number | null {
  const meanX = mean(pairs.map(([x]) => x)) ?? 0;
  const meanY = mean(pairs.map(([, y]) => y)) ?? 0;
  let [xy, xx, yy] = [0, 0, 0];
  for (const [x, y] of pairs) {
    xy += (x - meanX) * (y - meanY);
    xx += (x - meanX) ** 2;
    yy += (y - meanY) ** 2;
  }
  return Math.min(xx, yy) < 1e-12 ? null : xy / Math.sqrt(xx * yy);
}

/** Counts shares from 0 to 1 in tenths. The last tenth takes full marks, and anything above. */
export function tenths(shares: readonly number[]): number[] {
  const counts = Array.from({ length: 10 }, () => 0);
  for (const share of shares) {
    // 2.1 points of 3 are 0.7 to a teacher, whichever way the division rounds.
    const bin = Math.min(9, Math.max(0, Math.floor(share * 10 + 1e-9)));
    counts[bin] = (counts[bin] ?? 0) + 1;
  }
  return counts;
}
