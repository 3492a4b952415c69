import { practiceCourse, type TitledCandidate } from "./course";
import { loadLearner } from "./history";
import { situationOf, type Situation } from "./situation";

export async function loadSituation(
  userId: string | null,
  now: Date,
): Promise<Situation<TitledCandidate>> {
  const [learner, course] = await Promise.all([loadLearner(userId, now), practiceCourse()]);
  return situationOf(learner, course, now);
}
