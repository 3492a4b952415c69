import { chooseNext, currentGoal, type Choice } from "./choose";
import { lessonBefore, type LessonOffer } from "./lesson-offer";
import { isFinished, lengthOf } from "./rounds";
import { goalOf, type Goal, type Situation } from "./situation";

/** Where a question stands in its round. */
export interface Place {
  /** Placement is round 0. */
  number: number;
  goal: Goal;
  /** From 1. A twin shares the number of the question that it follows. */
  question: number;
  /** Placement may end sooner. */
  of: number;
}

/** What Continue leads to. */
export interface Step extends Choice {
  lesson: LessonOffer | null;
  round: Place;
  /** Whether the round ends with this answer. */
  isLast: { ifRight: boolean; ifWrong: boolean };
}

/** The variant that follows a diagnosis. A question has one twin: a third program would be a drill. */
export function twinDue({ learner, latest }: Situation): number | null {
  if (!latest || latest.answers.length > 1) return null;
  const [{ exerciseId, variant, explanations, assigned }] = latest.answers;
  if (assigned || explanations.length === 0) return null;
  const twin = latest.exercise.twinOf(variant);
  const isSeen = learner.history.some((it) => it.exerciseId === exerciseId && it.variant === twin);
  return isSeen ? null : twin;
}

function twinStep(situation: Situation): Step | null {
  const { latest, pastRounds, round: current } = situation;
  const twin = twinDue(situation);
  const round = [current, ...pastRounds.slice(-1)].find((it) => it.questions.at(-1) === latest);
  if (twin === null || !latest || !round) return null;
  const { number, questions } = round;
  const goal = goalOf(situation, round);
  return {
    exerciseId: latest.exercise.id,
    reason: { kind: "twin" },
    lesson: null,
    round: { number, goal, question: questions.length, of: lengthOf(round) },
    isLast: { ifRight: isFinished(round), ifWrong: isFinished(round) },
  };
}

/** A new question, as the round's next. */
export function stepTo(situation: Situation, chosen: Choice): Step {
  const { round } = situation;
  const [goal, question] = [currentGoal(situation), round.questions.length + 1];
  return {
    ...chosen,
    lesson: lessonBefore(situation, chosen.exerciseId),
    round: { number: round.number, goal, question, of: lengthOf(round) },
    isLast: { ifRight: isFinished(round, [true]), ifWrong: isFinished(round, [false]) },
  };
}

/** Null only when the course is empty. */
export function nextStep(situation: Situation, { skipTwin = false } = {}): Step | null {
  const twin = skipTwin ? null : twinStep(situation);
  if (twin) return twin;
  const chosen = chooseNext(situation);
  return chosen && stepTo(situation, chosen);
}
