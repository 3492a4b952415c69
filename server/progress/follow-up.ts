import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { namedBy } from "./beliefs";
import { choice, type Choice } from "./choose";
import type { Evidence } from "./evidence";
import type { Candidate } from "./learner";
import { exerciseOn, freshest } from "./picking";
import type { Situation } from "./situation";

/** Some of the beliefs give one answer here, and the rest another or Python's. */
function separates({ profile }: Candidate, tied: readonly MisconceptionId[]): boolean {
  const answers = tied.map((id) => profile?.groups.findIndex((group) => group.includes(id)));
  return new Set(answers).size > 1;
}

/**
 * Another exercise on the belief behind an answer, or one that tells tied beliefs apart. The
 * learner has asked for it, so it may be out of reach, but only if nothing within reach will do.
 */
export function chooseFollowUp(
  { learner, course, reach }: Situation,
  explanations: Evidence["explanations"],
  exceptId: string | null,
): Choice | null {
  const named = namedBy(explanations);
  const [misconception] = named;
  if (!misconception) return null;
  const answered = course.find(({ id }) => id === exceptId);
  const alike = course.filter(
    ({ topic, level }) => !answered || (topic === answered.topic && level <= answered.level),
  );
  const among = (exercises: readonly Candidate[]): Choice | null => {
    const others = exercises.filter(({ id }) => id !== exceptId);
    const separating = explanations.length > 1 ? others.filter((it) => separates(it, named)) : [];
    return (
      choice(freshest(learner, separating, named), { kind: "separate", misconceptions: named }) ??
      choice(exerciseOn(learner, others, misconception), { kind: "treat", misconception })
    );
  };
  return among(reach) ?? among(alike);
}
