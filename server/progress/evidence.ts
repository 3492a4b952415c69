import { z } from "zod";
import { MISCONCEPTION_IDS, type MisconceptionId } from "@/engine/diagnosis/misconceptions";

/** What an answer says about whoever gave it. Many attempts say the same, and may share one. */
export interface Evidence {
  exerciseId: string;
  correct: boolean;
  /** The learner had not been shown this program's answer. */
  firstTry: boolean;
  /** Marked as a guess, or given after a hint. */
  aided: boolean;
  detects: readonly MisconceptionId[];
  /** Equally simple explanations, each one belief or several held together. */
  explanations: readonly (readonly MisconceptionId[])[];
  /** The beliefs that the learner's answers in the walk confirmed, whether or not they explain it. */
  confirmed?: readonly MisconceptionId[];
}

export interface Observation extends Evidence {
  at: Date;
  variant: number;
  /** A teacher asked it, in an assignment or a live round, so it is no part of a round of practice. */
  assigned: boolean;
}

export const evidenceRow = z.object({
  exerciseId: z.string(),
  correct: z.boolean(),
  firstTry: z.boolean(),
  aided: z.boolean(),
  detects: z.array(z.string()),
  explanations: z.array(z.string()),
  isConfirmed: z.boolean().nullish(),
});

export type EvidenceRow = z.infer<typeof evidenceRow>;

/** The constants stand in for equal strings from the database, which are far slower as keys. */
const KNOWN = new Map<string, MisconceptionId>(MISCONCEPTION_IDS.map((id) => [id, id]));

function known(ids: readonly string[]): MisconceptionId[] {
  return ids.map((id) => KNOWN.get(id)).filter((id) => id !== undefined);
}

/** An explanation that names a misconception this release does not know is dropped whole. */
export function parseExplanations(stored: readonly string[]): MisconceptionId[][] {
  return stored
    .map((explanation) => explanation.split("+"))
    .filter((ids) => ids.every((id) => KNOWN.has(id)))
    .map(known);
}

export function evidenceOf(row: EvidenceRow): Evidence {
  // A regrade can make an answer right after it was diagnosed.
  const explanations = row.correct ? [] : parseExplanations(row.explanations);
  return {
    exerciseId: row.exerciseId,
    correct: row.correct,
    firstTry: row.firstTry,
    aided: row.aided,
    detects: known(row.detects),
    explanations,
    confirmed: row.isConfirmed ? explanations[0] : undefined,
  };
}
