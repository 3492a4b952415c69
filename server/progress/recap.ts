import { topicOf, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { TOPIC_IDS } from "@/exercises/course/curriculum";
import { beliefsAfter, stateOf, toldBy, withStanding, type Standing } from "./beliefs";
import type { TitledCandidate } from "./course";
import { isPassed, pathAfter } from "./path";
import { isMissed, lastAnswer, type Question } from "./questions";
import { titled, type Misconception } from "./record";
import { dueAt } from "./reviews";
import { isFinished } from "./rounds";
import { goalOf, questionsBefore, type Goal, type Situation } from "./situation";
import { named, type NamedTopic } from "./topics";

const DAY_MS = 86_400_000;

interface RecapExercise {
  id: string;
  title: string;
  /** Until its review is due. 0 if it is due already. */
  days: number;
}

export interface RecapBelief extends Misconception {
  standing: Standing;
}

/** What a round came to. For placement, its result. */
export interface Recap {
  /** Placement is round 0. */
  number: number;
  goal: Goal;
  /** Whether each question was right at first. */
  marks: boolean[];
  /** The topics that it passed, but for those in which a belief is still held. */
  passed: NamedTopic[];
  /** Beliefs that were held, and that it left fading or gone. */
  weakened: RecapBelief[];
  /** Missed at first, and then right in a near twin or a retry. */
  mended: RecapExercise[];
  /** Beliefs that it showed, and that practice will ask about again. */
  open: RecapBelief[];
  missed: RecapExercise[];
  right: RecapExercise[];
}

/** A round has had its last answer in this sitting, and no other has begun. */
export function hasJustFinished({ round, pastRounds, latest }: Situation): boolean {
  const last = pastRounds.at(-1);
  return round.questions.length === 0 && !!last && last.questions.at(-1) === latest;
}

/** Of the last round that was finished. Null if none has been. */
export function recapOf(situation: Situation<TitledCandidate>): Recap | null {
  const { learner, pastRounds, now } = situation;
  const round = pastRounds.findLast((each) => isFinished(each));
  const [first, last] = [round?.questions[0], round?.questions.at(-1)];
  if (!round || !first || !last) return null;
  const { history, cards } = learner;
  const was = beliefsAfter(history.slice(0, history.indexOf(first.answers[0])));
  const is = beliefsAfter(history.slice(0, history.indexOf(lastAnswer(last)) + 1));
  const earlier = questionsBefore(situation, round);
  const [before, after] = [pathAfter(earlier), pathAfter([...earlier, ...round.questions])];

  const belief = (id: MisconceptionId) => ({ ...titled(id), standing: stateOf(is, id).standing });
  const listed = (questions: Question<TitledCandidate>[]): RecapExercise[] =>
    [...new Set(questions.map(({ exercise }) => exercise))].map(({ id, title }) => {
      const card = cards.get(id);
      const wait = card ? dueAt(card).getTime() - now.getTime() : 0;
      return { id, title, days: wait > 0 ? Math.max(1, Math.round(wait / DAY_MS)) : 0 };
    });
  const told = round.questions.flatMap(({ answers }) => answers.flatMap(toldBy));
  const held = withStanding(is, "held");
  const misses = round.questions.filter(isMissed);
  return {
    number: round.number,
    goal: goalOf(situation, round),
    marks: round.questions.map((question) => !isMissed(question)),
    passed: TOPIC_IDS.filter(
      (id) =>
        isPassed(after, id) &&
        !isPassed(before, id) &&
        !held.some((each) => topicOf(each) === id) &&
        round.questions.some(({ exercise }) => exercise.topic === id),
    ).map(named),
    weakened: withStanding(is, "gone", "fading")
      .filter((id) => stateOf(was, id).standing !== stateOf(is, id).standing)
      .map(belief),
    mended: listed(misses.filter((question) => lastAnswer(question).correct)),
    open: [...held, ...withStanding(is, "suspected")].filter((id) => told.includes(id)).map(belief),
    missed: listed(misses),
    right: listed(round.questions.filter((question) => !isMissed(question))),
  };
}
