import type { Observation } from "./evidence";
import type { Candidate } from "./learner";

/** One turn at an exercise: its first answer, and the near twin or the retries straight after. */
export interface Question<Exercise extends Candidate = Candidate> {
  exercise: Exercise;
  answers: [Observation, ...Observation[]];
}

/** After a break this long, a learner starts afresh. */
const SITTING_MS = 2 * 3_600_000;

export function lastAnswer({ answers }: Question): Observation {
  return answers.at(-1) ?? answers[0];
}

export function isSameSitting(question: Question, time: Date): boolean {
  return time.getTime() - lastAnswer(question).at.getTime() < SITTING_MS;
}

export function isMissed({ answers }: Question): boolean {
  return !answers[0].correct;
}

/** Oldest first. Answers to a teacher's own exercises are left out: they have no place in the course. */
export function questionsOf<Exercise extends Candidate>(
  history: readonly Observation[],
  course: readonly Exercise[],
): Question<Exercise>[] {
  const exercises = new Map(course.map((exercise) => [exercise.id, exercise]));
  const questions: Question<Exercise>[] = [];
  for (const answer of history) {
    const [exercise, last] = [exercises.get(answer.exerciseId), questions.at(-1)];
    if (!exercise) continue;
    const goesOn = last?.exercise === exercise && last.answers[0].assigned === answer.assigned;
    if (goesOn && isSameSitting(last, answer.at)) last.answers.push(answer);
    else questions.push({ exercise, answers: [answer] });
  }
  return questions;
}
