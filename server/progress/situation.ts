import type { Candidate, Learner } from "./learner";
import { paceOf, pathAfter, topicsAhead, withinReach, type Pace, type Path } from "./path";
import { isSameSitting, questionsOf, type Question } from "./questions";
import { roundsOf, type Round } from "./rounds";
import { named, type NamedTopic } from "./topics";

/** All that Continue goes by, worked out once for each choice. */
export interface Situation<Exercise extends Candidate = Candidate> {
  learner: Learner;
  /** In teaching order. */
  course: readonly Exercise[];
  now: Date;
  questions: Question<Exercise>[];
  /** The last question, unless a long break has come since. */
  latest: Question<Exercise> | undefined;
  pastRounds: Round<Question<Exercise>>[];
  round: Round<Question<Exercise>>;
  path: Path;
  pace: Pace;
  reach: Exercise[];
}

/** What a round is for. */
export type Goal =
  { kind: "placement" | "review" | "survey" | "deepen" } | { kind: "topic"; topic: NamedTopic };

export function situationOf<Exercise extends Candidate>(
  learner: Learner,
  course: readonly Exercise[],
  now: Date,
): Situation<Exercise> {
  const questions = questionsOf(learner.history, course);
  const { past: pastRounds, current: round } = roundsOf(questions, now);
  const [path, last] = [pathAfter(questions), questions.at(-1)];
  return {
    learner,
    course,
    now,
    questions,
    pastRounds,
    round,
    path,
    latest: last && isSameSitting(last, now) ? last : undefined,
    pace: paceOf(path),
    reach: withinReach(path, course),
  };
}

export function questionsBefore({ questions }: Situation, round: Round): Question[] {
  const [first] = round.questions;
  return first ? questions.slice(0, questions.indexOf(first)) : questions;
}

/** It depends only on what came before the round and on its first question, so it stays put. */
export function goalOf(situation: Situation, round: Round, opensWithReview?: boolean): Goal {
  if (round.number === 0) return { kind: "placement" };
  const before = questionsBefore(situation, round);
  const [first] = round.questions;
  const earlier = first && before.findLast(({ exercise }) => exercise === first.exercise);
  if (first ? earlier && !isSameSitting(earlier, first.answers[0].at) : opensWithReview)
    return { kind: "review" };
  const path = pathAfter(before);
  const [topic] = topicsAhead(path, situation.course);
  if (!topic) return { kind: "deepen" };
  return paceOf(path) === "quick" ? { kind: "survey" } : { kind: "topic", topic: named(topic) };
}
