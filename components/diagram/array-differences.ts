import { sharesMemory } from "@/engine/trace/arrays";
import type { TraceObject } from "@/engine/trace/types";

/** One place in two states, with the array that it holds in each. */
export interface ArrayPlace {
  phrase: string;
  arrays: [TraceObject, TraceObject];
}

/** A sentence for each side, if the array shares memory with an earlier one on only one of them. */
export function memoryFacts(
  { phrase, arrays }: ArrayPlace,
  earlier: ArrayPlace[],
): string[] | null {
  for (const other of earlier) {
    const shared = ([0, 1] as const).map((side) => sharesMemory(arrays[side], other.arrays[side]));
    if (shared[0] === shared[1]) continue;
    return shared.map(
      (shares) => `${phrase} shares ${shares ? "" : "no "}memory with ${other.phrase}`,
    );
  }
  return null;
}

/** The numbers of the elements that differ. Null if the arrays are alike. */
export function differingElements({ arrays: [left, right] }: ArrayPlace): number[] | null {
  if (left.array?.shape.join() !== right.array?.shape.join()) return [];
  const numbers = (left.array?.elements ?? []).flatMap((text, number) =>
    text === (right.array?.elements[number] ?? text) ? [] : number,
  );
  return numbers.length > 0 ? numbers : null;
}
