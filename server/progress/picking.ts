import { topicOf, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Candidate, Learner } from "./learner";

/** The first of equals, so ties go to the earlier exercise of the course. */
export function best<T>(
  items: readonly T[],
  worthOf: (item: T) => number,
  least = -Infinity,
): T | undefined {
  let winner: T | undefined;
  let most = least;
  for (const item of items) {
    const worth = worthOf(item);
    if (worth > most) [winner, most] = [item, worth];
  }
  return winner;
}

export function unseenOf({ cards }: Learner, exercises: readonly Candidate[]): Candidate[] {
  return exercises.filter(({ id }) => !cards.has(id));
}

export function longestAgo(
  { cards }: Learner,
  exercises: readonly Candidate[],
): Candidate | undefined {
  return best(exercises, ({ id }) => -(cards.get(id)?.lastTriedAt.getTime() ?? 0));
}

/** In order of weight: not seen, shows one of the beliefs apart from all others, easy. */
export function freshest(
  learner: Learner,
  exercises: readonly Candidate[],
  about: readonly MisconceptionId[],
): Candidate | undefined {
  const isApart = ({ profile }: Candidate) =>
    profile?.groups.some((group) => group.length === 1 && group.every((id) => about.includes(id)));
  return (
    best(
      unseenOf(learner, exercises),
      (exercise) => (isApart(exercise) ? 4 : 0) - exercise.level,
    ) ?? longestAgo(learner, exercises)
  );
}

/** An exercise whose answer depends on the belief. */
export function exerciseOn(
  learner: Learner,
  exercises: readonly Candidate[],
  id: MisconceptionId,
): Candidate | undefined {
  const detecting = exercises.filter(({ profile }) => profile?.detects.includes(id));
  // In a new server's first minute few profiles are known, and the belief's topic is the best bet.
  const likely = exercises.filter(
    ({ profile, topic }) => profile === null && topic === topicOf(id),
  );
  return freshest(learner, detecting.length > 0 ? detecting : likely, [id]);
}
