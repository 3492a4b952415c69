import type { Run } from "../types";
import type { MisconceptionId } from "./misconceptions";
import type { Diagnosis, Hypothesis, ModelOutcome } from "./types";

/** For each belief, how strongly the learner's past answers point to it, on any scale. */
export type History = Partial<Record<MisconceptionId, number>>;

/**
 * The last tie-break. A belief about one construct comes before a sweeping one: where both fit,
 * the program uses that construct, which makes the narrow belief the likelier reason.
 */
const NARROW_FIRST: readonly MisconceptionId[] = [
  "is-means-equal",
  "fresh-defaults",
  "repeat-copies",
  "class-attribute-per-instance",
  "failed-statement-does-nothing",
  "del-destroys-object",
  "loop-over-snapshot",
  "loop-variable-writes-back",
  "generator-is-eager",
  "shallow-is-deep",
  "copy-is-alias",
  "slice-target-is-copy",
  "augmented-always-rebinds",
  "plus-mutates",
  "mutator-returns-object",
  "call-copies",
  "return-copies",
  "assignment-copies",
  "container-copies",
  "tuple-freezes-contents",
  "parameter-linked",
  "immutables-mutate",
  "names-linked",
  "name-tracks-slot",
  "container-tracks-name",
  "one-scope",
  "closure-captures-value",
  "mutator-returns-copy",
];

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
    sum(idsOf(hypothesis).map((id) => NARROW_FIRST.indexOf(id)));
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
