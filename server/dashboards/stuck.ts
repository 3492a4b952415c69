import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { toldBy, withStanding, type Beliefs, stateOf } from "../progress/beliefs";
import type { Moment } from "./replay";

const RECENT = 5;
const WRONG_OF_RECENT = 4;
const SIGNS_RUNNING = 4;

export interface Struggle {
  /** Whether each of the latest answers was right, oldest first. */
  recent: boolean[];
  /** Of the held beliefs behind them, the one shown most often without a right answer between. */
  belief: { id: MisconceptionId; times: number } | null;
}

/** Stuck is nearly every recent answer wrong, or most and a belief that feedback does not move. */
export function struggleOf(moments: readonly Moment[], beliefs: Beliefs): Struggle | null {
  const recent = moments.slice(-RECENT).map(({ evidence }) => evidence.correct);
  const lately = moments.slice(-RECENT).flatMap(({ evidence }) => toldBy(evidence));
  const [belief = null] = withStanding(beliefs, "held")
    .filter((id) => lately.includes(id))
    .map((id) => ({ id, times: stateOf(beliefs, id).signs }))
    .sort((a, b) => b.times - a.times);
  const isEntrenched = (belief?.times ?? 0) >= SIGNS_RUNNING;
  const isStuck = wrongOf({ recent }) >= WRONG_OF_RECENT - Number(isEntrenched);
  return isStuck ? { recent, belief } : null;
}

export function wrongOf({ recent }: Pick<Struggle, "recent">): number {
  return recent.filter((right) => !right).length;
}
