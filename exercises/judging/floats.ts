const LONG_FLOAT = /(?<![\w.])\d+\.\d{7,}(?:e[-+]\d+)?/g;

/** A float holds 15 digits for certain. Past that, Python shows its rounding errors. */
const CERTAIN_DIGITS = 15;

function digitsOf(number: string): number {
  return number.replace(/e.*/, "").replace(/\D/g, "").replace(/^0+/, "").length;
}

/** The floats, such as `3.3000000000000003`, that have more digits than a person can work out. */
export function longFloatsIn(output: string): string[] {
  return (output.match(LONG_FLOAT) ?? []).filter((number) => digitsOf(number) >= CERTAIN_DIGITS);
}

/**
 * Whether `typed` is a long float without its noise (`3.3`), or with two or more of its endless
 * decimals, rounded or cut off (`0.67` or `0.66` for two thirds).
 */
export function isRoundedFrom(typed: string, shown: string): boolean {
  const decimals = /^-?\d*\.(\d+)$/.exec(typed)?.[1]?.length;
  if (!decimals || longFloatsIn(shown)[0] !== shown.replace(/^-/, "")) return false;
  const [given, real] = [Number(typed), Number(shown)];
  if (Math.abs(given - real) <= 1e-12 * Math.max(1, Math.abs(real))) return true;
  const isNoise = digitsOf(String(Number(real.toPrecision(12)))) < 10;
  if (isNoise || decimals < 2 || decimals > CERTAIN_DIGITS) return false;
  return Number(real.toFixed(decimals)) === given || shown.startsWith(typed);
}
