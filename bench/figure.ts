/** One measured number. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The bound that it should keep, if it has one. */
  atMost?: number;
  atLeast?: number;
}

/** The value below which `share` of the samples fall, by nearest rank. */
export function percentile(samples: number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)] ?? Number.NaN;
}
