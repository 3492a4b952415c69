import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import {
  copyBeliefs,
  initialBeliefs,
  observe,
  type Beliefs,
  type OnMove,
  type Standing,
} from "../progress/beliefs";
import type { Evidence } from "../progress/evidence";

export interface Moment {
  /** In milliseconds. */
  time: number;
  evidence: Evidence;
}

/** An answer moved a learner from one standing on a belief to another. */
interface Move {
  time: number;
  id: MisconceptionId;
  from: Standing;
  to: Standing;
}

/** What one learner's answers come to. Many views share it, so none may change it. */
export interface Replay {
  /** Oldest first, as are the moves. */
  moments: readonly Moment[];
  beliefs: Beliefs;
  moves: readonly Move[];
}

/** By the rule of the learner's own progress page. `added` came after all that is in `before`. */
export function replay(added: readonly Moment[], before?: Replay): Replay {
  const beliefs = before ? copyBeliefs(before.beliefs) : initialBeliefs();
  const moves = [...(before?.moves ?? [])];
  let time = 0;
  const onMove: OnMove = (id, from, to) => void moves.push({ time, id, from, to });
  for (const moment of added) {
    time = moment.time;
    observe(beliefs, moment.evidence, onMove);
  }
  return { moments: before?.moments.concat(added) ?? added, beliefs, moves };
}
