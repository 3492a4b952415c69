/** Points have two decimals, so a smaller difference comes from adding floats. */
const ROUNDING = 0.005;

/** Whether a total is out of something other than the sum of its items' points. */
export function isScaled(possible: number, itemPoints: number): boolean {
  return Math.abs(possible - itemPoints) > ROUNDING;
}
