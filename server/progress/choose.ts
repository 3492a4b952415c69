import { type MisconceptionId, topicOf } from "@/engine/diagnosis/misconceptions";
import { TOPIC_IDS } from "@/exercises/course/curriculum";
import { namedBy, withStanding, stateOf } from "./beliefs";
import type { Evidence } from "./evidence";
import { informationOf } from "./information";
import { dueReviews, PLACEMENT_LENGTH, type Candidate, type Learner } from "./learner";
import { topicProgress } from "./topics";

export type Reason =
  | { kind: "placement"; question: number; of: number }
  | { kind: "treat"; misconception: MisconceptionId }
  | { kind: "separate"; misconceptions: MisconceptionId[] }
  | { kind: "probe" | "review" | "course" | "revisit" };

export interface Choice {
  exerciseId: string;
  reason: Reason;
}

/** Below this many bits, going on with the course teaches more than another probe would tell. */
const WORTH_PROBING = 0.45;
/** What each level above the first takes off an exercise's worth: a long program tires. */
const LEVEL_COST = 0.08;

const TOPIC_PLACES = new Map<string | null, number>(TOPIC_IDS.map((id, place) => [id, place]));

/** `course` is in teaching order. Null only when it is empty. See docs/adaptive.md. */
export function chooseNext(
  learner: Learner,
  course: readonly Candidate[],
  now: Date,
): Choice | null {
  const unseen = course.filter(({ id }) => !learner.cards.has(id));
  const answered = course.length - unseen.length;
  const probe = answered === 0 ? unseen[0] : mostTelling(learner, unseen);
  if (answered < PLACEMENT_LENGTH) {
    const reason = { kind: "placement", question: answered + 1, of: PLACEMENT_LENGTH } as const;
    const placing = choice(confirmation(learner, unseen) ?? probe ?? unseen[0], reason);
    if (placing) return placing;
  }
  return (
    treatment(learner, course) ??
    choice(dueReview(learner, course, now), { kind: "review" }) ??
    choice(probe, { kind: "probe" }) ??
    choice(onward(learner, course, now), { kind: "course" }) ??
    choice(longestAgo(learner, course), { kind: "revisit" })
  );
}

/** Another exercise on the belief behind an answer, or one that tells tied beliefs apart. */
export function chooseFollowUp(
  learner: Learner,
  course: readonly Candidate[],
  explanations: Evidence["explanations"],
  exceptId: string,
): Choice | null {
  const named = namedBy(explanations);
  const [misconception] = named;
  if (!misconception) return null;
  const others = course.filter(({ id }) => id !== exceptId);
  const separating = explanations.length > 1 ? others.filter((it) => separates(it, named)) : [];
  return (
    choice(freshest(learner, separating, named), { kind: "separate", misconceptions: named }) ??
    choice(exerciseOn(learner, others, misconception), { kind: "treat", misconception })
  );
}

function choice(exercise: Candidate | undefined, reason: Reason): Choice | null {
  return exercise ? { exerciseId: exercise.id, reason } : null;
}

/** The first of equals, so ties go to the earlier exercise of the course. */
function best<T>(items: readonly T[], worthOf: (item: T) => number, least = -Infinity) {
  let winner: T | undefined;
  let most = least;
  for (const item of items) {
    const worth = worthOf(item);
    if (worth > most) [winner, most] = [item, worth];
  }
  return winner;
}

function isInReach({ reach }: Learner, { topic }: Candidate): boolean {
  return (TOPIC_PLACES.get(topic) ?? 0) < reach;
}

function mostTelling(learner: Learner, unseen: readonly Candidate[]): Candidate | undefined {
  return best(
    unseen.filter((exercise) => isInReach(learner, exercise)),
    ({ profile, level }) =>
      informationOf(profile, learner.beliefs) * (1 - LEVEL_COST * (level - 1)),
    WORTH_PROBING,
  );
}

/** One answer may be a slip, so the check asks once more about a belief that rests on one. */
function confirmation(learner: Learner, unseen: readonly Candidate[]): Candidate | undefined {
  const { beliefs, history } = learner;
  const id = withStanding(beliefs, "held").find(
    (held) => stateOf(beliefs, held).signs === 1 && !history.at(-1)?.detects.includes(held),
  );
  return id === undefined ? undefined : exerciseOn(learner, unseen, id);
}

/** The course in order, leaving what remains of firm topics, and then what was missed, till last. */
function onward(learner: Learner, course: readonly Candidate[], now: Date): Candidate | undefined {
  const firm = topicProgress(learner, course, now).filter(({ label }) => label === "Firm");
  const unseen = course.filter(({ id }) => !learner.cards.has(id));
  const unsolved = course.filter(({ id }) => !learner.cards.get(id)?.solved);
  return (
    unseen.find(({ topic }) => !firm.some(({ id }) => id === topic)) ??
    unseen[0] ??
    longestAgo(learner, unsolved)
  );
}

function longestAgo({ cards }: Learner, course: readonly Candidate[]): Candidate | undefined {
  return best(course, ({ id }) => -(cards.get(id)?.lastTriedAt.getTime() ?? 0));
}

/** Never two running, so that a backlog does not bar the way to anything new. */
function dueReview(learner: Learner, course: readonly Candidate[], now: Date) {
  const last = learner.history.at(-1);
  const wasRepeat = learner.history.some((it) => it !== last && it.exerciseId === last?.exerciseId);
  const sameSitting = last && now.getTime() - last.at.getTime() < 3_600_000;
  const isAnythingNew = course.some(({ id }) => !learner.cards.has(id));
  if (wasRepeat && sameSitting && isAnythingNew) return undefined;
  return dueReviews(learner, course, now)[0];
}

/** Every other question at most, and the belief that has waited longest goes first. */
function treatment(learner: Learner, course: readonly Candidate[]): Choice | null {
  const { beliefs, history } = learner;
  const waited = (id: MisconceptionId) =>
    history.length - 1 - history.findLastIndex(({ detects }) => detects.includes(id));
  const open = withStanding(beliefs, "held", "fading");
  if (open.some((id) => waited(id) === 0)) return null;
  for (const misconception of open.sort((a, b) => waited(b) - waited(a))) {
    const counting = course.filter(
      ({ id }) => !stateOf(beliefs, misconception).proofs.includes(id),
    );
    const exercise = exerciseOn(learner, counting, misconception);
    if (exercise) return choice(exercise, { kind: "treat", misconception });
  }
  return null;
}

function exerciseOn(learner: Learner, course: readonly Candidate[], id: MisconceptionId) {
  const detecting = course.filter(({ profile }) => profile?.detects.includes(id));
  // In a new server's first minute few profiles are known, and the belief's topic is the best bet.
  const likely = course.filter(({ profile, topic }) => profile === null && topic === topicOf(id));
  return freshest(learner, detecting.length > 0 ? detecting : likely, [id]);
}

/** Some of the beliefs give one answer here, and the rest another or Python's. */
function separates({ profile }: Candidate, tied: readonly MisconceptionId[]): boolean {
  const answers = tied.map((id) => profile?.groups.findIndex((group) => group.includes(id)));
  return new Set(answers).size > 1;
}

/** In order of weight: not seen, within reach, shows the beliefs apart from all others, easy. */
function freshest(
  learner: Learner,
  exercises: readonly Candidate[],
  about: readonly MisconceptionId[],
): Candidate | undefined {
  const unseen = exercises.filter(({ id }) => !learner.cards.has(id));
  if (unseen.length === 0) return longestAgo(learner, exercises);
  return best(unseen, (exercise) => {
    const apart = exercise.profile?.groups.some(
      (group) => group.length === 1 && group.every((id) => about.includes(id)),
    );
    return (isInReach(learner, exercise) ? 8 : 0) + (apart ? 4 : 0) - exercise.level;
  });
}
