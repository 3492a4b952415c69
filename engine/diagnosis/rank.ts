import type { Run } from "../types";
import { misconception, type MisconceptionId } from "./misconceptions";
import type { Belief, Diagnosis, Hypothesis, ModelOutcome } from "./types";

/** For each belief, how strongly the learner's past answers point to it, on any scale. */
export type History = Partial<Record<MisconceptionId, number>>;

const idsOf = ({ beliefs }: Hypothesis): MisconceptionId[] => beliefs.map(({ id }) => id);

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** What an exercise says it is about. */
export interface Subject {
  topic: string | null;
  covers: readonly string[];
}

const COST = { secondBelief: 2, inPart: 1, onlyWherePlain: 0.2, rareReading: 0.6 };
/** Enough to make up for a strained site, and less than the cost of holding a belief only in part. */
const CREDIT = { firstBehaviour: 0.75, otherBehaviour: 0.6, topic: 0.1 };

function costOf({ extent, rare, doubt = 0 }: Belief): number {
  const ofExtent =
    extent.kind === "everywhere" ? 0 : extent.kind === "plain" ? COST.onlyWherePlain : COST.inPart;
  return ofExtent + (rare ? COST.rareReading : 0) + doubt;
}

/** How much a hypothesis has to assume. One plain belief, held everywhere, assumes nothing. */
export function complexity({ beliefs }: Hypothesis): number {
  return COST.secondBelief * (beliefs.length - 1) + sum(beliefs.map(costOf));
}

function creditOf({ id, rare }: Belief, subject: Subject | undefined): number {
  if (!subject || rare) return 0;
  const { topic, behaviours } = misconception(id);
  const place = subject.covers.findIndex((each) => behaviours.includes(each));
  if (place >= 0) return place === 0 ? CREDIT.firstBehaviour : CREDIT.otherBehaviour;
  return topic === subject.topic ? CREDIT.topic : 0;
}

function netCost(hypothesis: Hypothesis, subject: Subject | undefined): number {
  const credits = hypothesis.beliefs.map((belief) => creditOf(belief, subject));
  return complexity(hypothesis) - Math.max(...credits);
}

/** Only a tie lets a learner's history change the order. */
export function hasTies(diagnosis: Diagnosis, subject: Subject): boolean {
  return new Set(diagnosis.map((each) => netCost(each, subject))).size < diagnosis.length;
}

/** Best first, each set of beliefs once, and no pair where one belief is better. */
export function rank(
  hypotheses: readonly Hypothesis[],
  history: History = {},
  subject?: Subject,
): Diagnosis {
  const cost = (hypothesis: Hypothesis) => netCost(hypothesis, subject);
  const held = (hypothesis: Hypothesis) => sum(idsOf(hypothesis).map((id) => history[id] ?? 0));
  const pageRank = (hypothesis: Hypothesis) =>
    sum(idsOf(hypothesis).map((id) => misconception(id).rank));
  const places = ({ claims = [] }: Hypothesis) =>
    sum(claims.map(({ alsoLines = [] }) => alsoLines.length));
  const ranked = hypotheses.toSorted(
    (a, b) =>
      cost(a) - cost(b) || held(b) - held(a) || pageRank(a) - pageRank(b) || places(a) - places(b),
  );
  const best = new Map<string, Hypothesis>();
  for (const hypothesis of ranked) {
    const key = idsOf(hypothesis).sort().join();
    const isAsMany = hypothesis.beliefs.length === ranked[0]?.beliefs.length;
    if (isAsMany && !best.has(key)) best.set(key, hypothesis);
  }
  return [...best.values()];
}

/** One common belief, held everywhere. An exercise detects only what such a hypothesis gets wrong. */
export function isWholeBelief({ beliefs: [belief, second] }: Hypothesis): boolean {
  return !second && !belief?.rare && belief?.extent.kind === "everywhere";
}

/** The best hypotheses for one result, and those that say what an exercise detects. */
export function worthKeeping(hypotheses: readonly Hypothesis[]): Hypothesis[] {
  const best = rank(hypotheses);
  const known = new Set(best.filter(isWholeBelief).flatMap(idsOf));
  const more = rank(hypotheses.filter(isWholeBelief));
  return [...best, ...more.filter((each) => !idsOf(each).some((id) => known.has(id)))];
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
