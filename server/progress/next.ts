import { courseBank } from "../bank/course";
import { chooseFollowUp, chooseNext, type Choice } from "./choose";
import { parseExplanations } from "./evidence";
import { loadLearner } from "./history";

/** Null only when the course is empty. */
export async function nextExercise(userId: string | null, now: Date): Promise<Choice | null> {
  const [learner, course] = await Promise.all([loadLearner(userId, now), courseBank()]);
  return chooseNext(learner, course, now);
}

/** `explanations` as an attempt stores them. Null when there is none, or no exercise fits. */
export async function followUp(
  userId: string | null,
  explanations: readonly string[],
  exceptExerciseId: string,
  now = new Date(),
): Promise<Choice | null> {
  if (explanations.length === 0) return null;
  const [learner, course] = await Promise.all([loadLearner(userId, now), courseBank()]);
  return chooseFollowUp(learner, course, parseExplanations(explanations), exceptExerciseId);
}
