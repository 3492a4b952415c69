import type { Run } from "../types";
import { misconception, type MisconceptionId } from "./misconceptions";
import type { Diagnosis, Hypothesis, ModelOutcome } from "./types";

/** For each belief, how strongly the learner's past answers point to it, on any scale. */
export type History = Partial<Record<MisconceptionId, number>>;

const idsOf = ({ beliefs }: Hypothesis): MisconceptionId[] => beliefs.map(({ id }) => id);

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/**
 * One belief everywhere, then one in part of the program, then two together. Within each of these,
 * a rare reading comes after the others.
 */
export function complexity({ beliefs }: Hypothesis): number {
  const partial = beliefs.filter(({ extent }) => extent.kind !== "everywhere").length;
  const rare = beliefs.filter(({ rare }) => rare).length;
  return 2 * (beliefs.length - 1) + partial + rare / 3;
}

/** Best first, each set of beliefs once, and no pair where one belief is enough. */
export function rank(hypotheses: readonly Hypothesis[], history: History = {}): Diagnosis {
  const held = (hypothesis: Hypothesis) => sum(idsOf(hypothesis).map((id) => history[id] ?? 0));
  const breadth = (hypothesis: Hypothesis) =>
    sum(idsOf(hypothesis).map((id) => misconception(id).rank));
  const ranked = hypotheses.toSorted(
    (a, b) => complexity(a) - complexity(b) || held(b) - held(a) || breadth(a) - breadth(b),
  );
  const best = new Map<string, Hypothesis>();
  for (const hypothesis of ranked) {
    const key = idsOf(hypothesis).sort().join();
    const isFewest = hypothesis.beliefs.length === ranked[0]?.beliefs.length;
    if (isFewest && !best.has(key)) best.set(key, hypothesis);
  }
  return [...best.values()];
}

/** `matches` is the comparison that judges right answers, with the learner's answer in hand. */
export function diagnose(
  outcomes: readonly ModelOutcome[],
  matches: (run: Run) => boolean,
  history: History = {},
): Diagnosis {
  const fitting = outcomes.filter(({ run }) => matches(run));
  return rank(
    fitting.flatMap(({ hypotheses }) => hypotheses),
    history,
  );
}
