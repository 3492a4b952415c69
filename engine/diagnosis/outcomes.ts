import type { Engine } from "../engine";
import type { Run } from "../types";
import { complexity, worthKeeping } from "./rank";
import { type Candidate, pairCandidates, partialCandidates, type Tried } from "./search";
import {
  doubtOf,
  type ModelOptions,
  runKey,
  surveyProgram,
  type Trial,
  trialRunner,
} from "./trials";
import type { Belief, Claim, Hypothesis, ModelOutcome } from "./types";

/** What each round may spend, in the units of a survey's cost. */
const BUDGET = { everywhere: 2_400_000, partial: 450_000, pairs: 200_000 };
/** What fits well within the time limit of one job. */
const JOB_BUDGET = 800_000;

/** Stands for the key of a run that was stopped at a limit. */
const NO_END = "";

interface OutcomeOptions extends ModelOptions {
  /** Tries only each belief alone and everywhere, which is all that `detects` needs. */
  everywhereOnly?: boolean;
}

interface Finding extends Trial {
  candidates: Candidate[];
}

function beliefOf({ reading: { id, reading, rare }, extent }: Candidate): Belief {
  return { id, extent, reading, ...(rare && { rare }) };
}

function asTried({ candidates, run, fired }: Finding): Tried[] {
  const result = run && runKey(run);
  return candidates.map((each) => ({
    ...each,
    result,
    fired: fired[0] ?? [],
    raised: !!run?.error,
  }));
}

/** Points each belief to the site that matters: one that is enough, else one that shows alone. */
function hypothesisOf(
  { candidates, run, fired, clauses }: Finding,
  partial: Tried[],
  actual: string,
): Hypothesis {
  const beliefs: Belief[] = [];
  const claims: Claim[] = [];
  for (const [index, candidate] of candidates.entries()) {
    const { id, sites: planned } = candidate.reading;
    const sites = fired[index] ?? [];
    const doubtAt = (site: number) => doubtOf(candidate.reading, site);
    const resultAt = (site: number) =>
      partial.find(
        ({ reading, extent }) =>
          reading === candidate.reading && extent.kind === "at" && extent.site === site,
      )?.result ?? actual;
    const [focus] = sites
      .filter((site) => candidates.length === 1 && run && resultAt(site) === runKey(run))
      .sort((a, b) => doubtAt(a) - doubtAt(b));
    const showing = sites.filter((site) => resultAt(site) !== actual);
    const chosen = focus ?? showing[0] ?? sites[0] ?? 0;
    const { line = 1, clause = "" } = planned[chosen] ?? {};
    // Where no site is enough, the sentence names those that show alone, if they can be enough.
    const several = showing.length >= (candidates.length > 1 ? 1 : 2) ? showing : sites;
    const needed = focus === undefined ? several : [focus];
    const alsoLines = [...new Set(needed.flatMap((each) => planned[each]?.line ?? []))]
      .filter((each) => each !== line)
      .sort((a, b) => a - b);
    // A place that shows nothing alone may still carry on what its neighbour began.
    const alsoOnLine =
      focus === undefined &&
      sites.some((each) => planned[each]?.line === line && planned[each].clause !== clause);
    const doubts = needed.map(doubtAt);
    // Without the trials at single sites, any of the sites may be the one that matters.
    const doubt = needed === showing ? Math.max(...doubts) : Math.min(...doubts);
    beliefs.push({
      ...beliefOf(candidate),
      ...(doubt !== 0 && { doubt }),
      ...(focus !== undefined && { focus }),
    });
    claims.push({
      id,
      line,
      clause: clauses[index]?.[chosen] ?? clause,
      ...(alsoLines[0] && { alsoLines }),
      ...(alsoOnLine && { alsoOnLine }),
    });
  }
  // The sentence follows the program from top to bottom.
  const isInOrder = (claims[0]?.line ?? 0) <= (claims.at(-1)?.line ?? 0);
  return isInOrder ? { beliefs, claims } : { beliefs: beliefs.reverse(), claims: claims.reverse() };
}

function gather(findings: Finding[], partial: Tried[], actual: string): ModelOutcome[] {
  const outcomes = new Map<string, ModelOutcome>();
  for (const finding of findings) {
    const { run, fired } = finding;
    if (!run || runKey(run) === actual || fired.some((sites) => sites.length === 0)) continue;
    const outcome: ModelOutcome = outcomes.get(runKey(run)) ?? { run, hypotheses: [] };
    outcome.hypotheses.push(hypothesisOf(finding, partial, actual));
    outcomes.set(runKey(run), outcome);
  }
  const simplest = ({ hypotheses }: ModelOutcome) => Math.min(...hypotheses.map(complexity));
  return [...outcomes.values()]
    .map(({ run, hypotheses }) => ({ run, hypotheses: worthKeeping(hypotheses) }))
    .sort((a, b) => simplest(a) - simplest(b));
}

/**
 * Everything that the misconceptions would have a program do instead, simplest first. The work is
 * counted, not timed, so a program always has the same outcomes.
 */
export async function modelOutcomes(
  engine: Engine,
  source: string,
  actualRun: Run,
  { everywhereOnly = false, ...options }: OutcomeOptions = {},
): Promise<ModelOutcome[]> {
  if (actualRun.limit === "depth" || actualRun.limit === "size") return [];
  const endless = actualRun.limit !== null && actualRun.limit !== "steps";
  const actual = endless ? NO_END : runKey(actualRun);
  const survey = await surveyProgram(engine, source, options, endless);
  if (!survey || (survey.run && runKey(survey.run) !== actual)) return [];

  const runTrials = trialRunner(engine, source, survey, options);
  const findings: Finding[] = [];
  const round = async (wanted: Candidate[][], budget: number): Promise<Finding[]> => {
    const afforded = wanted.slice(0, Math.floor(budget / survey.cost));
    const hypotheses = afforded.map((candidates) => candidates.map(beliefOf));
    const size = Math.ceil(JOB_BUDGET / survey.cost);
    const trials: Trial[] = [];
    for (let start = 0; start < hypotheses.length; start += size)
      trials.push(...(await runTrials(hypotheses.slice(start, start + size))));
    const found = trials.map((trial, index) => ({ ...trial, candidates: afforded[index] ?? [] }));
    findings.push(...found);
    return found;
  };
  const alone = async (wanted: Candidate[], budget: number): Promise<Tried[]> =>
    (
      await round(
        wanted.map((each) => [each]),
        budget,
      )
    ).flatMap(asTried);

  const everywhere = await alone(
    survey.readings
      .filter(({ rare }) => !(rare && everywhereOnly))
      .map((reading) => ({ reading, extent: { kind: "everywhere" } })),
    BUDGET.everywhere,
  );
  if (everywhereOnly) return gather(findings, [], actual);
  // Where Python never ends, neither do most trials, and each of those costs its whole allowance.
  const promising = endless ? everywhere.filter(({ result }) => result !== null) : everywhere;
  const partial = await alone(partialCandidates(promising, actual), BUDGET.partial);
  if (!endless) await round(pairCandidates(everywhere, partial, actual), BUDGET.pairs);
  return gather(findings, partial, actual);
}
