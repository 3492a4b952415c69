import { parseExplanations, type Evidence } from "../progress/evidence";
import type { WalkFinding } from "../walks/types";
import type { Person } from "./learners";
import { correlation } from "./statistics";

export interface Answer {
  id: string;
  learner: Person;
  correct: boolean;
  firstTry: boolean;
  sure: boolean;
  /** As it is stored and exported. */
  text: string;
  /** As a page shows it. */
  shown: string;
  explanations: string[];
  /** What the learner's walk found, if they took one and no belief explains the answer. */
  finding?: WalkFinding | null;
}

/** A learner's first tries on all other exercises. */
export interface RestScore {
  tries: number;
  right: number;
}

export interface SameAnswer extends Pick<Answer, "text" | "shown"> {
  learners: number;
  /** One of the attempts that gave it. */
  attemptId: string;
}

/** Unexplained answers whose walks ended at one line. */
export interface SameStep extends Pick<WalkFinding, "line" | "statement"> {
  learners: number;
  answers: SameAnswer[];
  /** What they most often said about that line, where it is not what Python does. */
  said: WalkFinding["witness"];
}

export interface Discrimination {
  /** Null when withheld. */
  value: number | null;
  learners: number;
  needed: number;
}

export interface ExerciseFigures {
  answers: number;
  /** Each learner's first answer. */
  first: { learners: number; right: number };
  discrimination: Discrimination;
  /** The commonest first, as are the answers in each. */
  diagnosed: { explanations: Evidence["explanations"]; learners: number; answers: SameAnswer[] }[];
  /** `answers` are those with no walk, and so in none of the `steps`. */
  unexplained: { learners: number; steps: SameStep[]; answers: SameAnswer[] };
  /** How many learners said "sure", and the first wrong answer of each who was. */
  sure: { learners: number; wrong: Answer[] };
}

/** A correlation over fewer learners is mostly noise. */
const LEARNERS_NEEDED = 20;
const OTHER_ANSWERS_NEEDED = 3;

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

function firstOfEachLearner(answers: readonly Answer[]): Answer[] {
  return groupBy(answers, ({ learner }) => learner.id).map(([first]) => first);
}

function commonestFirst<T extends { learners: number }>(groups: T[]): T[] {
  return groups.sort((a, b) => b.learners - a.learners);
}

/** Spacing and quote style do not make another answer. */
function sameAnswers(answers: readonly Answer[]): { learners: number; answers: SameAnswer[] } {
  const groups = groupBy(answers, ({ text }) =>
    text
      .trim()
      .replace(/[^\S\n]+/g, "")
      .replace(/["‘’“”]/g, "'"),
  );
  return {
    learners: firstOfEachLearner(answers).length,
    answers: commonestFirst(
      groups.map((group) => ({
        text: group[0].text,
        shown: group[0].shown,
        learners: firstOfEachLearner(group).length,
        attemptId: group[0].id,
      })),
    ),
  };
}

function sameSteps(answers: readonly Answer[]): SameStep[] {
  const walked = answers.flatMap(({ finding, ...answer }) =>
    finding ? { ...answer, finding } : [],
  );
  const steps = groupBy(walked, ({ finding }) => String(finding.line)).map((group) => {
    const { line, statement } = group[0].finding;
    const witnesses = group.flatMap(({ finding: { witness } }) =>
      witness?.line === line ? witness : [],
    );
    const [commonest] = groupBy(witnesses, (each) => JSON.stringify(each)).sort(
      (a, b) => b.length - a.length,
    );
    return { line, statement, said: commonest?.[0] ?? null, ...sameAnswers(group) };
  });
  return commonestFirst(steps);
}

/** The point-biserial correlation of the first answer with the learner's rate on other exercises. */
function discriminationOf(first: Answer[], rest: ReadonlyMap<string, RestScore>): Discrimination {
  const pairs = first.flatMap(({ learner, correct }) => {
    const { tries, right } = rest.get(learner.id) ?? { tries: 0, right: 0 };
    return tries >= OTHER_ANSWERS_NEEDED ? [[Number(correct), right / tries] as const] : [];
  });
  const value = pairs.length >= LEARNERS_NEEDED ? correlation(pairs) : null;
  return { value, learners: pairs.length, needed: LEARNERS_NEEDED };
}

/** `answers` are oldest first. Groups count learners, so that one who retries weighs no more. */
export function exerciseFigures(
  answers: readonly Answer[],
  rest: ReadonlyMap<string, RestScore>,
): ExerciseFigures {
  const first = firstOfEachLearner(answers.filter(({ firstTry }) => firstTry));
  const wrong = answers.filter(({ correct }) => !correct);
  const isExplained = ({ explanations }: Answer) => parseExplanations(explanations).length > 0;
  const unexplained = wrong.filter((answer) => !isExplained(answer));
  const diagnoses = groupBy(wrong.filter(isExplained), (it) => it.explanations.toSorted().join());
  return {
    answers: answers.length,
    first: { learners: first.length, right: first.filter(({ correct }) => correct).length },
    discrimination: discriminationOf(first, rest),
    diagnosed: commonestFirst(
      diagnoses.map((group) => ({
        explanations: parseExplanations(group[0].explanations),
        ...sameAnswers(group),
      })),
    ),
    unexplained: {
      learners: firstOfEachLearner(unexplained).length,
      steps: sameSteps(unexplained),
      answers: sameAnswers(unexplained.filter(({ finding }) => !finding)).answers,
    },
    sure: {
      learners: firstOfEachLearner(answers.filter(({ sure }) => sure)).length,
      wrong: firstOfEachLearner(wrong.filter(({ sure }) => sure)),
    },
  };
}
