import { expect, it } from "vitest";
import { correlation, mean, median, tenths } from "./statistics";

it("takes the middle of an odd or an even number of values", () => {
  expect([median([9, 1, 2]), median([10, 1, 4, 2]), median([5])]).toEqual([2, 3, 5]);
  expect([median([]), mean([])]).toEqual([null, null]);
});

it("correlates, unless one side does not vary", () => {
  const pairs = (ys: number[]) => ys.map((y, x) => [x, y] as const);
  // Deviations (−1, 0, 1) and (−1, 1, 0): 1 / √(2 × 2).
  expect(correlation(pairs([1, 3, 2]))).toBeCloseTo(0.5);
  expect(correlation(pairs([3, 2, 1]))).toBeCloseTo(-1);
  expect(correlation(pairs([0.1, 0.1, 0.1]))).toBeNull();
});

it("puts a score on a boundary in the tenth above, and extra credit in the last", () => {
  expect(tenths([0, 0.099, 0.3 - 0.2, 2.1 / 3, 1, 1.2])).toEqual([2, 1, 0, 0, 0, 0, 0, 1, 0, 2]);
});
