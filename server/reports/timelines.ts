import { pool } from "../database/client";
import { evidenceOf, type Evidence, type EvidenceRow } from "../progress/evidence";
import { EVIDENCE_COLUMNS, REGRADE_JOIN } from "../progress/evidence-columns";
import { classLearners, type ClassLearner } from "./learners";
import { LEARNER_JOIN, PACKED, unpack } from "./packed";
import { VISIBLE_ATTEMPTS } from "./visible";

export interface Moment {
  /** In milliseconds. */
  time: number;
  evidence: Evidence;
}

export interface Timeline {
  learner: ClassLearner;
  /** Oldest first. */
  moments: Moment[];
}

const KINDS_OF_ATTEMPT = `
  SELECT ${EVIDENCE_COLUMNS}, ${PACKED}
  FROM ${VISIBLE_ATTEMPTS} ${LEARNER_JOIN} ${REGRADE_JOIN}
  GROUP BY 1, 2, 3, 4, 5, 6`;

/** Every learner of the class, by name, with all the work that its teachers may see. */
export async function classTimelines(classId: string): Promise<Timeline[]> {
  const learners = await classLearners(classId);
  const { rows } = await pool().query<EvidenceRow & { packed: Buffer }>(KINDS_OF_ATTEMPT, [
    classId,
    learners.map(({ id }) => id),
  ]);
  const timelines = learners.map((learner): Timeline => ({ learner, moments: [] }));
  for (const row of rows) {
    const evidence = evidenceOf(row);
    unpack(row.packed, (index, time) => timelines[index]?.moments.push({ time, evidence }));
  }
  for (const { moments } of timelines) moments.sort((a, b) => a.time - b.time);
  return timelines;
}
