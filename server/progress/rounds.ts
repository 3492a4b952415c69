import { isMissed, isSameSitting, type Question } from "./questions";

export const PLACEMENT_LENGTH = 12;
/** With their feedback and a twin or two, about five minutes. */
const ROUND_LENGTH = 5;

/** Placement has found the level, and more misses would only discourage. */
const MISSES_THAT_PLACE = 4;
const MISSES_THAT_PLACE_A_BEGINNER = 3;

export interface Round<Asked extends Question = Question> {
  /** Placement is round 0. */
  number: number;
  questions: Asked[];
}

export function lengthOf({ number }: Round): number {
  return number === 0 ? PLACEMENT_LENGTH : ROUND_LENGTH;
}

/** Whether the round is over, or would be after further answers that are right or wrong as given. */
export function isFinished(round: Round, further: boolean[] = []): boolean {
  const marks = [...round.questions.map((question) => !isMissed(question)), ...further];
  if (marks.length >= lengthOf(round)) return true;
  const misses = marks.filter((right) => !right).length;
  const enough = 2 * misses > marks.length ? MISSES_THAT_PLACE_A_BEGINNER : MISSES_THAT_PLACE;
  return round.number === 0 && misses >= enough;
}

/**
 * The learner's practice in rounds. The last is the one that a question asked `now` would belong
 * to, so it may be empty. A long break ends a round, but not placement.
 */
export function roundsOf<Asked extends Question>(
  questions: readonly Asked[],
  now: Date,
): { past: Round<Asked>[]; current: Round<Asked> } {
  const past: Round<Asked>[] = [];
  let current: Round<Asked> = { number: 0, questions: [] };
  const turnAt = (time: Date): void => {
    const last = current.questions.at(-1);
    const isLeft = current.number > 0 && last && !isSameSitting(last, time);
    if (!isLeft && !isFinished(current)) return;
    past.push(current);
    current = { number: past.length, questions: [] };
  };
  for (const question of questions) {
    if (question.answers[0].assigned) continue;
    turnAt(question.answers[0].at);
    current.questions.push(question);
  }
  turnAt(now);
  return { past, current };
}
