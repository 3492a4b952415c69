import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { TopicId } from "@/exercises/course/curriculum";
import { stateOf, withStanding } from "./beliefs";
import { informationOf } from "./information";
import { dueReviews, type Candidate, type Learner } from "./learner";
import { isNew } from "./lesson-offer";
import { topicsAhead } from "./path";
import { best, exerciseOn, longestAgo, unseenOf } from "./picking";
import { isMissed, isSameSitting, lastAnswer } from "./questions";
import { PLACEMENT_LENGTH } from "./rounds";
import { goalOf, type Goal, type Situation } from "./situation";

export type Reason =
  | { kind: "placement"; question: number; of: number }
  | { kind: "treat" | "confirm"; misconception: MisconceptionId }
  | { kind: "separate"; misconceptions: MisconceptionId[] }
  | { kind: "twin" | "easier" | "probe" | "review" | "course" | "revisit" };

export interface Choice {
  exerciseId: string;
  reason: Reason;
}

/** Below this many bits, going on with the course teaches more than another probe would tell. */
const WORTH_PROBING = 0.3;
/** What each level above the first takes off an exercise's worth: a long program tires. */
const LEVEL_COST = 0.08;
/** So many exercises that are due make a round of their own. */
const DUE_FOR_A_ROUND = 3;
/** In questions, between two on one belief. */
const LONGEST_WAIT = 16;
const LEVEL_CHANCE = 0.8;
/** A repeat is worth less than something new that is as easy. */
const SEEN_WORTH = 0.6;
const LIKELY = 0.6;

export function choice(exercise: Candidate | undefined, reason: Reason): Choice | null {
  return exercise ? { exerciseId: exercise.id, reason } : null;
}

/** Never two rounds of reviews running, so that a backlog does not bar the way to anything new. */
export function currentGoal(situation: Situation): Goal {
  const { learner, reach, now, round, pastRounds, latest } = situation;
  const previous = pastRounds.at(-1);
  const opensWithReview =
    round.questions.length === 0 &&
    dueReviews(learner, reach, now).length >= DUE_FOR_A_ROUND &&
    !(latest && previous && goalOf(situation, previous).kind === "review");
  return goalOf(situation, round, opensWithReview);
}

/** The next question. Null only when the course is empty. See docs/adaptive.md. */
export function chooseNext(situation: Situation): Choice | null {
  const { learner, course, round, latest, questions } = situation;
  const goal = currentGoal(situation);
  const reach = situation.reach.filter((exercise) => exercise !== latest?.exercise);
  const chosen =
    questions.length === 0
      ? choice(reach[0] ?? course[0], { kind: "course" })
      : (chooseFor(goal, { ...situation, reach }) ??
        choice(longestAgo(learner, reach) ?? course[0], { kind: "revisit" }));
  if (!chosen || goal.kind !== "placement") return chosen;
  const question = round.questions.length + 1;
  return { ...chosen, reason: { kind: "placement", question, of: PLACEMENT_LENGTH } };
}

function chooseFor(goal: Goal, situation: Situation): Choice | null {
  const { learner, course, path, now, round } = situation;
  const isOpening = round.questions.length === 0;
  const review = choice(dueReviews(learner, situation.reach, now)[0], { kind: "review" });
  if (goal.kind === "review" && review) return review;
  // A round that opened with an exercise from an earlier sitting would read as a round of reviews.
  const isFresh = (it: Candidate) => !isOpening || !isFromEarlierSitting(situation, it);
  // A round on one topic begins no other: a second lesson would double its length.
  const keepsToGoal = ({ topic }: Candidate) =>
    isOpening || goal.kind !== "topic" || topic === goal.topic.id || !isNew(situation, topic);
  const reach = situation.reach.filter((it) => isFresh(it) && keepsToGoal(it));
  const narrowed = { ...situation, reach };
  const topics = [...(goal.kind === "topic" ? [goal.topic.id] : []), ...topicsAhead(path, course)];
  const onward = () => choice(inTopics(narrowed, topics), { kind: "course" });
  return (
    // The lesson that is offered before a round is on its topic, and so is the first question.
    (isOpening && goal.kind === "topic" ? onward() : null) ??
    easeOff(narrowed, topics) ??
    (goal.kind === "placement" ? null : returnToBelief(narrowed)) ??
    (goal.kind !== "placement" && round.questions.length % 2 === 1 ? review : null) ??
    onward() ??
    choice(mostTelling(narrowed, reach, WORTH_PROBING), { kind: "probe" }) ??
    choice(nextInOrder(narrowed, reach), { kind: "course" })
  );
}

function isFromEarlierSitting({ learner, questions, now }: Situation, asked: Candidate): boolean {
  const last = learner.cards.has(asked.id) && questions.findLast((it) => it.exercise === asked);
  return last ? !isSameSitting(last, now) : false;
}

/** From the first of `topics` that has something to offer. */
function inTopics(situation: Situation, topics: TopicId[]): Candidate | undefined {
  const { reach, pace } = situation;
  for (const id of topics) {
    const exercises = reach.filter(({ topic }) => topic === id);
    const found =
      (pace === "quick" ? mostTelling(situation, exercises, 0) : undefined) ??
      (pace === "struggling" ? easiestUnsolved(situation, exercises) : undefined) ??
      nextInOrder(situation, exercises);
    if (found) return found;
  }
  return undefined;
}

function mostTelling({ learner }: Situation, exercises: readonly Candidate[], least: number) {
  return best(
    unseenOf(learner, exercises),
    ({ profile, level }) =>
      informationOf(profile, learner.beliefs) * (1 - LEVEL_COST * (level - 1)),
    least,
  );
}

/** A rough chance of a right answer, from the level and from the beliefs that would spoil it. */
function chanceAt({ beliefs, cards }: Learner, { id, level, profile }: Candidate): number {
  const unspoilt = (profile?.detects ?? []).reduce(
    (chance, belief) => chance * (1 - stateOf(beliefs, belief).probability),
    1,
  );
  return unspoilt * LEVEL_CHANCE ** (level - 1) * (cards.has(id) ? SEEN_WORTH : 1);
}

function easiestUnsolved({ learner }: Situation, exercises: readonly Candidate[]) {
  const unsolved = exercises.filter(({ id }) => !learner.cards.get(id)?.solved);
  return best(unsolved, (exercise) => chanceAt(learner, exercise));
}

/** After misses, what the learner is likeliest to get right, in the round's topic if that has any. */
function easeOff({ learner, reach, pace, latest }: Situation, topics: TopicId[]): Choice | null {
  const isAfterMiss = latest && !lastAnswer(latest).correct;
  if (!isAfterMiss || (pace !== "struggling" && pace !== "slowed")) return null;
  const worthOf = (exercise: Candidate) => chanceAt(learner, exercise);
  const onTopic = reach.filter(({ topic }) => topic === topics[0]);
  return choice(best(onTopic, worthOf, LIKELY) ?? best(reach, worthOf), { kind: "easier" });
}

/**
 * What is new, easy before hard unless the learner is quick, and after it what was missed. What a
 * held belief would spoil waits, as the belief has its own turns.
 */
function nextInOrder({ learner, pace }: Situation, exercises: readonly Candidate[]) {
  const held = withStanding(learner.beliefs, "held");
  const isSpoilt = ({ profile }: Candidate) => profile?.detects.some((id) => held.includes(id));
  const missed = exercises.filter(({ id }) => learner.cards.get(id)?.solved === false);
  return (
    best(
      unseenOf(learner, exercises),
      (it) => (pace === "quick" ? it.level : -it.level) - (isSpoilt(it) ? 3 : 0),
    ) ??
    longestAgo(
      learner,
      missed.filter((it) => !isSpoilt(it)),
    )
  );
}

/** The belief that has waited longest. One that is missed again and again waits longer each time. */
function returnToBelief(situation: Situation): Choice | null {
  const { learner, questions, reach, pace } = situation;
  const { beliefs } = learner;
  const soonest = pace === "struggling" ? 2 : 1;
  const open = withStanding(beliefs, "suspected", "held", "fading")
    .map((id) => {
      const asked = questions.filter(({ answers }) => answers[0].detects.includes(id));
      const last = asked.at(-1);
      const waited = questions.length - 1 - (last ? questions.indexOf(last) : -1);
      const missesRunning = asked.length - 1 - asked.findLastIndex((it) => !isMissed(it));
      // A right answer to a program already seen settles nothing, and nor would another soon after.
      const isUsedUp = last && !isMissed(last) && !last.answers[0].firstTry;
      const due = isUsedUp ? LONGEST_WAIT : Math.max(soonest, 2 ** (missesRunning - 2));
      return { id, waited, due: Math.min(LONGEST_WAIT, due) };
    })
    .filter(({ waited, due }) => waited >= due)
    .sort((a, b) => b.waited - a.waited);
  for (const { id: misconception } of open) {
    const { standing, proofs } = stateOf(beliefs, misconception);
    const counting = reach.filter(({ id }) => !proofs.includes(id));
    // A mere doubt is not worth a hard program unless the learner is mostly right.
    const mayBeHard = standing !== "suspected" || pace === "quick";
    const fitting = mayBeHard ? counting : counting.filter(({ level }) => level === 1);
    const exercise = exerciseOn(learner, fitting, misconception);
    const kind = standing === "suspected" ? "confirm" : "treat";
    if (exercise) return choice(exercise, { kind, misconception });
  }
  return null;
}
