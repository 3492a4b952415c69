import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { TitledCandidate } from "../course";

/** Level 1 of the first topic, unless `rest` says otherwise. Each group gives a wrong answer of its own. */
export function exercise(
  id: string,
  groups: MisconceptionId[][] = [],
  rest: Partial<TitledCandidate> = {},
): TitledCandidate {
  const profile = { detects: groups.flat(), groups };
  const usual = { topic: "names", level: 1, constructs: [], twinOf: () => null };
  return { id, title: id, profile, ...usual, ...rest };
}
