import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import {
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
  beliefs: Beliefs;
  /** Oldest first. */
  moves: readonly Move[];
}

/** By the rule of the learner's own progress page. */
export function replay(moments: readonly Moment[]): Replay {
  const beliefs = initialBeliefs();
  const moves: Move[] = [];
  let time = 0;
  const onMove: OnMove = (id, from, to) => void moves.push({ time, id, from, to });
  for (const moment of moments) {
    time = moment.time;
    observe(beliefs, moment.evidence, onMove);
  }
  return { beliefs, moves };
}
