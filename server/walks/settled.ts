import type { Diagnosis, Hypothesis } from "@/engine/diagnosis/types";
import type { Walk } from "../database/generated/client";
import type { WalkFinding } from "./types";

/** As `Attempt.explanations` has it. */
export function explanationOf({ beliefs }: Hypothesis): string {
  return beliefs.map(({ id }) => id).join("+");
}

export function findingOf({ finding }: Pick<Walk, "finding">): WalkFinding {
  return JSON.parse(finding) as WalkFinding;
}

interface Diagnosed {
  diagnosis: Diagnosis;
  explanations: string[];
  walk: Pick<Walk, "explanations"> | null;
}

/** An attempt with the diagnosis that its walk has left standing. In SQL this is `EXPLANATIONS`. */
export function settled<T extends Diagnosed>(attempt: T): T {
  if (!attempt.walk) return attempt;
  const { explanations } = attempt.walk;
  const diagnosis = attempt.diagnosis.filter((each) => explanations.includes(explanationOf(each)));
  return { ...attempt, diagnosis, explanations };
}
