/** How much a question is expected to tell. `weights` are those of the candidates, and add up to 1. */
import type { Candidate } from "./candidates";
import type { Probe } from "./probes";
import { questionText } from "./wording";

/** In bits, like the rest of a question's worth: for a question that would show the learner the line. */
const WITNESS_WORTH = 0.1;
/** The share of its worth that a question loses for each letter, and for each pass of a loop. */
const EFFORT = { letter: 0.0004, pass: 0.03, allPasses: 0.7 };
/** For the last question: the bits that a wrong finding counts as, and the share that other doubt keeps. */
const AT_LAST = { miss: 3, uncertainty: 0.3 };

export const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The weight of each thing to find out: a belief, or else a line. */
export function byCause(
  candidates: Candidate[],
  weights: number[],
  chanceOf: (at: number) => number = () => 1,
): number[] {
  const totals: number[] = [];
  for (const [at, { cause }] of candidates.entries())
    totals[cause] = (totals[cause] ?? 0) + (weights[at] ?? 0) * chanceOf(at);
  return totals;
}

/** How much there is still to find out, in bits, times the chance of getting here. */
function uncertainty(shares: number[]): number {
  const total = sum(shares);
  return -sum(shares.map((share) => (share > 0 ? share * Math.log2(share / total) : 0)));
}

/** No question follows the last, so what counts then is whether the likeliest cause is the true one. */
function lastRisk(shares: number[]): number {
  const miss = sum(shares) - Math.max(...shares);
  return AT_LAST.miss * miss + AT_LAST.uncertainty * uncertainty(shares);
}

interface Progress {
  isLast: boolean;
  /** The lines of which the learner has already said something that Python does not. */
  shown: number[];
}

export function worthOf(
  probe: Probe,
  candidates: Candidate[],
  weights: number[],
  { isLast, shown }: Progress,
): number {
  const { line, visit } = probe.point.stop;
  const doubt = isLast ? lastRisk : uncertainty;
  const left = probe.options.map((_, option) =>
    doubt(byCause(candidates, weights, (at) => probe.chances[at]?.[option] ?? 0)),
  );
  const agrees = probe.options.indexOf(probe.python);
  const shows = candidates.map((each, at) =>
    each.line === line && !shown.includes(line)
      ? (weights[at] ?? 0) * (1 - (probe.chances[at]?.[agrees] ?? 0))
      : 0,
  );
  const gain = doubt(byCause(candidates, weights)) - sum(left) + WITNESS_WORTH * sum(shows);
  // Of two questions that are about as good, ask the one that is quicker to read and to work out.
  const effort =
    EFFORT.letter * questionText(probe).length + Math.min(EFFORT.pass * visit, EFFORT.allPasses);
  return gain * (1 - effort);
}
