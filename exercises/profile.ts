import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { isWholeBelief } from "@/engine/diagnosis/rank";
import type { BelievedKey } from "./kinds/kind";
import type { Profile } from "./types";

/** The beliefs that lead to an outcome when held alone and applied everywhere. */
export function soleBeliefs({ hypotheses }: BelievedKey): MisconceptionId[] {
  return hypotheses.filter(isWholeBelief).flatMap(({ beliefs }) => beliefs.map(({ id }) => id));
}

/** A belief that can be read in several ways is grouped by the first answer that it gives. */
export function profileOf(outcomes: BelievedKey[]): Profile {
  const detects = new Set<MisconceptionId>();
  const groups = outcomes
    .map((outcome) => soleBeliefs(outcome).filter((id) => !detects.has(id) && detects.add(id)))
    .filter((group) => group.length > 0);
  return { detects: [...detects], groups };
}
