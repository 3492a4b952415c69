import type { Stop } from "./stops";

/** Null for a side that waits while the other runs lines of its own. */
export type StopPair = [Stop | null, Stop | null];

/** How far ahead, in both runs together, they are looked for to meet again. */
const FARTHEST = 80;

const isAlike = (a: Stop | undefined, b: Stop | undefined): boolean =>
  !!a && a.line === b?.line && a.calls === b.calls && a.within === b.within;

function meeting(left: Stop[], right: Stop[], i: number, j: number): [number, number] | null {
  for (let distance = 0; distance <= FARTHEST; distance++) {
    for (let own = 0; own <= distance; own++) {
      if (isAlike(left[i + own], right[j + distance - own])) return [i + own, j + distance - own];
    }
  }
  return null;
}

/** Every stop of two runs of one program, in order, beside the other's wherever they are on one line. */
export function pairStops(left: Stop[], right: Stop[]): StopPair[] {
  const pairs: StopPair[] = [];
  let [i, j] = [0, 0];
  while (i < left.length || j < right.length) {
    const met = meeting(left, right, i, j);
    // Runs that do not meet soon go on side by side, each on its own line.
    const [toLeft, toRight] = met ?? [
      Math.min(i + FARTHEST, left.length),
      Math.min(j + FARTHEST, right.length),
    ];
    while (i < toLeft || j < toRight)
      pairs.push([
        i < toLeft ? (left[i++] ?? null) : null,
        j < toRight ? (right[j++] ?? null) : null,
      ]);
    if (met) pairs.push([left[i++] ?? null, right[j++] ?? null]);
  }
  return pairs;
}
