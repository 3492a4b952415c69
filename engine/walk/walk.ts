import { claimsOf } from "../diagnosis/claims";
import type { Diagnosis, Hypothesis } from "../diagnosis/types";
import type { Trace } from "../trace/types";
import { type Candidate, candidatesFor, isRival, type Rival } from "./candidates";
import { observe } from "./observation";
import { optionOfRival, type Probe, probesFor } from "./probes";
import { routeOf } from "./route";
import { ANSWERS, scenesOf } from "./scenes";
import { statementsOf } from "./statements";
import type { Exchange, Finding, Material, Stage } from "./types";
import { questionText } from "./wording";
import { byCause, sum, worthOf } from "./worth";

const MOST_RIVALS = 4;
const FEWEST_QUESTIONS = 2;
export const MOST_QUESTIONS = 4;

/** The walk ends early once one line or one belief has this much of the weight. */
const SETTLED = 0.96;
const LIKELY = 0.75;
/** The rough accounts underrate the line of which the learner has said the first wrong thing. */
const WITNESS_WEIGHT = 3;
const LEAST_WORTH = 0.02;
const GOING_BACK = "Now an earlier step.";
const NO_REASON = "None of these";

interface Turn {
  /** Null for the question that asks for the reason outright. */
  probe: Probe | null;
  text: string;
  options: string[];
  /** For each candidate, the chance of each option. */
  chances: number[][];
  optionOf(rival: Rival): number;
}

interface Reply {
  turn: Turn;
  choice: number;
}

export interface Walk {
  observation: string | null;
  /** Where these choices lead, each an index into its question's options. Null if one is not. */
  after(choices: readonly number[]): Stage | null;
  /** What the next question is about, for a simulated learner to look up in their own run. */
  probeAfter(choices: readonly number[]): Probe | null;
}

/** Where in the run a question stands. The one about the learner's reason comes after all. */
const timeOf = ({ probe }: Turn): number => probe?.index ?? Number.MAX_SAFE_INTEGER;

const isSkipped = ({ turn, choice }: Reply): boolean => choice === turn.options.length;

const differs = (reply: Reply): boolean =>
  !isSkipped(reply) && reply.turn.options[reply.choice] !== reply.turn.probe?.python;

function reasonTurn({ rivals }: Material, candidates: Candidate[], standing: Rival[]): Turn {
  const reasons = standing.map(({ rival }) => {
    const hypothesis = rivals[rival]?.hypothesis ?? { beliefs: [] };
    return claimsOf(hypothesis)
      .map(({ clause }) => clause)
      .join(", and ");
  });
  const options = [...reasons.map((reason) => `As if ${reason}`), NO_REASON];
  const optionOf = (each: Candidate) => (isRival(each) ? standing.indexOf(each) : reasons.length);
  return {
    probe: null,
    text: "Which is closest to how you read the program?",
    options,
    chances: candidates.map((each) => options.map((_, at) => (at === optionOf(each) ? 1 : 0.001))),
    optionOf,
  };
}

/** The best few of a diagnosis, each with its run. */
export async function rivalsAmong(
  diagnosis: Diagnosis,
  runOf: (hypothesis: Hypothesis) => Promise<Trace | null>,
): Promise<Material["rivals"]> {
  const rivals: Material["rivals"] = [];
  for (const hypothesis of diagnosis.slice(0, MOST_RIVALS)) {
    const trace = await runOf(hypothesis);
    if (trace) rivals.push({ hypothesis, trace });
  }
  return rivals;
}

/** Null if the program ran no line. */
export function planWalk(material: Material): Walk | null {
  const route = routeOf(material.source, scenesOf(material.trace), material.mismatch);
  if (!route) return null;
  const candidates = candidatesFor(material, route);
  const probes = probesFor(route, candidates);

  const turns = new Map<string, Turn | null>();

  const weightsAfter = (replies: Reply[]): number[] => {
    const told = replies.filter((reply) => !isSkipped(reply));
    const weights = candidates.map(({ weight }, at) =>
      told.reduce((all, { turn, choice }) => all * (turn.chances[at]?.[choice] ?? 0), weight),
    );
    const total = sum(weights);
    return weights.map((weight) => weight / total);
  };
  const standingAfter = (replies: Reply[]): Rival[] =>
    candidates
      .filter(isRival)
      .filter((rival) =>
        replies.every((each) => isSkipped(each) || each.turn.optionOf(rival) === each.choice),
      );

  function nextTurn(replies: Reply[]): Turn | null {
    if (replies.length >= MOST_QUESTIONS || replies.some(({ turn }) => !turn.probe)) return null;
    const [weights, standing] = [weightsAfter(replies), standingAfter(replies)];
    const isLast = replies.length === MOST_QUESTIONS - 1;
    let open = probes.filter((probe) => !replies.some(({ turn }) => turn.probe === probe));
    if (standing.length > 1) {
      const kinds = (probe: Probe) =>
        new Set(standing.map((each) => optionOfRival(probe, each))).size;
      const splitting = open.filter((probe) => kinds(probe) >= (isLast ? standing.length : 2));
      // Some beliefs give the same picture at every step, and only the learner knows which it was.
      if (splitting.length > 0) open = splitting;
      else if (replies.length > 0 || open.length === 0)
        return reasonTurn(material, candidates, standing);
    }
    const shown = replies.filter(differs).flatMap(({ turn }) => turn.probe?.point.stop.line ?? []);
    const [best] = open
      .map((probe) => ({ probe, worth: worthOf(probe, candidates, weights, { isLast, shown }) }))
      .sort((a, b) => b.worth - a.worth);
    const isSettled =
      Math.max(...byCause(candidates, weights)) >= SETTLED && conclude(replies).sure;
    const isDone = standing.length < 2 && (isSettled || (best?.worth ?? 0) < LEAST_WORTH);
    if (!best || (isDone && replies.length >= FEWEST_QUESTIONS)) {
      // A belief about a print alone leaves no trace in any name.
      const isUntested = standing.length > 0 && !replies.some(differs);
      return isUntested ? reasonTurn(material, candidates, standing) : null;
    }
    const { probe } = best;
    const optionOf = (rival: Rival) => optionOfRival(probe, rival);
    return { ...probe, probe, text: questionText(probe), optionOf };
  }

  function conclude(replies: Reply[]): Finding {
    const [weights, standing] = [weightsAfter(replies), standingAfter(replies)];
    const differing = replies.filter(differs);
    const latest = Math.min(
      ...differing.map(({ turn }) => turn.probe?.point.stop.step ?? Infinity),
    );
    const confirmed = standing.length === 1 && differing.length > 0;
    const possible = candidates
      .map((each, at) => ({
        ...each,
        weight: weights[at] ?? 0,
        isOut: isRival(each) && !standing.includes(each),
      }))
      .filter(({ step, isOut }) => step <= latest && !isOut);
    const onLine = (line: number) =>
      sum(possible.map((each) => (each.line === line ? each.weight : 0)));
    const first = differing.find(({ turn }) => turn.probe?.point.stop.step === latest);
    const witness = first?.turn.probe;
    const caseFor = (line: number) =>
      onLine(line) * (line === witness?.point.stop.line ? WITNESS_WEIGHT : 1);
    const [likeliest] = possible.sort(
      (a, b) => caseFor(b.line) - caseFor(a.line) || b.weight - a.weight,
    );
    const { line, step } = (confirmed ? standing[0] : likeliest) ??
      witness?.point.stop ?? { line: 1, step: 0 };
    const isShown = witness?.point.stop.line === line;
    return {
      line,
      statement: statementsOf(material.source).get(line)?.text.split("\n")[0] ?? "",
      step: isShown ? latest : step,
      sure:
        confirmed ||
        (isShown && onLine(line) >= LIKELY * sum(possible.map(({ weight }) => weight))),
      exchanges: replies.toSorted((a, b) => timeOf(a.turn) - timeOf(b.turn)).map(exchangeOf),
      witness: first ? exchangeOf(first) : null,
      // Who agrees with Python throughout may only have learnt from the feedback. That rules out nothing.
      standing:
        differing.length > 0
          ? standing.flatMap(({ rival }) => material.rivals[rival]?.hypothesis ?? [])
          : null,
      confirmed,
    };
  }

  function replay(choices: readonly number[]): { replies: Reply[]; turn: Turn | null } | null {
    const replies: Reply[] = [];
    // A whole class takes the same few ways through a walk.
    const remembered = (): Turn | null => {
      const way = replies.map(({ choice }) => choice).join();
      if (!turns.has(way)) turns.set(way, nextTurn(replies));
      return turns.get(way) ?? null;
    };
    let turn = remembered();
    for (const choice of choices) {
      if (!turn || !Number.isInteger(choice) || choice < 0 || choice > turn.options.length)
        return null;
      replies.push({ turn, choice });
      turn = remembered();
    }
    return { replies, turn };
  }

  return {
    observation: observe(route),
    after(choices) {
      const reached = replay(choices);
      if (!reached) return null;
      const { replies, turn } = reached;
      if (!turn) return { finding: conclude(replies) };
      const line = turn.probe?.point.stop.line ?? null;
      const options = [...turn.options, ANSWERS.unsure];
      const previous = replies.at(-1)?.turn;
      const goesBack = previous && timeOf(turn) < timeOf(previous);
      const text = goesBack ? `${GOING_BACK} ${turn.text}` : turn.text;
      return { question: { number: replies.length + 1, text, line, options } };
    },
    probeAfter: (choices) => replay(choices)?.turn?.probe ?? null,
  };
}

function exchangeOf(reply: Reply): Exchange {
  const { turn, choice } = reply;
  return {
    question: turn.text,
    answer: turn.options[choice] ?? ANSWERS.unsure,
    python: turn.probe && turn.options[choice] !== turn.probe.python ? turn.probe.python : null,
    line: turn.probe?.point.stop.line ?? null,
  };
}
