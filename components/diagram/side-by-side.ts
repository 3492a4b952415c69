import { SNAPSHOT, withDrawing } from "@/engine/diagnosis/drawing";
import type { Divergence } from "@/engine/diagnosis/types";
import { narrate } from "@/engine/trace/narration";
import { pairStops } from "@/engine/trace/pairing";
import { isTemporary, replay, type State } from "@/engine/trace/state";
import { statementsOf } from "@/engine/trace/statements";
import { eventsAt, stateAtStop, type Stop, stopsOf } from "@/engine/trace/stops";
import type { Trace } from "@/engine/trace/types";
import { type Difference, differences } from "./differences";
import { drawnDifferences } from "./drawn-differences";
import { RETURNED, YIELDED } from "./layout/lingering";
import { both, type Pair } from "./paired-places";

/** One of the two pictures at one moment. */
export interface ComparedSide extends Difference {
  /** With what the belief draws in it, as has `state`. */
  trace: Trace;
  step: number;
  state: State;
  /** Only the program's own names and objects. */
  plainState: State;
  /** How many of the facts come before those that only say the belief again, of another place. */
  mainFacts: number;
  /** What this side has just done. */
  narration: string;
}

export interface SideBySide {
  count: number;
  /** The moment that shows the belief. */
  parting: number;
  at(index: number): { line: number; sides: Pair<ComparedSide> };
}

/** The program's own names and objects, with the temporaries and the result that are drawn beside them. */
function withValues(plain: State, drawn: State, stop: Pick<Stop, "events">): State {
  const [returned] = eventsAt(stop, "returned");
  const frames = plain.frames.map((frame, depth) => {
    const values = [...(drawn.frames[depth]?.names ?? [])].filter(
      ([name]) => isTemporary(name) && !name.startsWith(SNAPSHOT),
    );
    if (depth > 0 && returned?.frame === frame.id && returned.object !== null)
      values.push([returned.yielded ? YIELDED : RETURNED, returned.object]);
    return { ...frame, names: new Map([...frame.names, ...values]) };
  });
  return { ...plain, frames, objects: new Map([...drawn.objects, ...plain.objects]) };
}

function runOf({ trace: plain, drawing }: Divergence["actual"], source: string) {
  const trace = withDrawing(plain, drawing);
  const [drawnAt, plainAt] = [replay(trace), replay(plain)];
  const stops = stopsOf(plain);
  const statementAt = statementsOf(source, plain);
  const inCall = (of: Trace, stateAt: typeof plainAt, step: number) =>
    stateAtStop(of.steps[step] ?? { events: [] }, stateAt(step), stateAt(step - 1).frames);

  function narration(stop: Stop | undefined, isMoving: boolean): string {
    const taken = stop && plain.steps[stop.step];
    if (isMoving && taken) {
      if (taken.frame !== stop.frame) return `Line ${stop.line} ends.`;
      return narrate(taken, plainAt(stop.step - 1), plainAt(stop.step), statementAt(stop.step));
    }
    if (stop !== stops.at(-1)) return "This side does not run the line now.";
    return plain.cut ? "The trace is cut here." : "The program has ended.";
  }

  /** `stop` is the last that this side has reached. */
  function at(stop: Stop | undefined, isMoving: boolean) {
    const step = stop?.step ?? 0;
    const [full, ending] = [inCall(trace, drawnAt, step), stop ?? { events: [] }];
    const drawn = withValues(full, full, ending);
    const compared = withValues(inCall(plain, plainAt, step), full, ending);
    const shown = { trace, step, state: drawnAt(step), plainState: plainAt(step) };
    return { drawn, compared, shown: { ...shown, narration: narration(stop, isMoving) } };
  }
  return { stops, at };
}

/** The run that a belief imagines beside Python's, from start to end. */
export function sideBySide({ pictured, actual, shownAt }: Divergence, source = ""): SideBySide {
  const runs = [runOf(pictured, source), runOf(actual, source)] as const;
  const pairs = pairStops(runs[0].stops, runs[1].stops);
  const reaching = (side: 0 | 1, step: number) => {
    const stops = pairs.map((pair) => (pair[side]?.step === step ? pair[side] : null));
    const onLine = stops.findIndex((stop) => stop?.line === shownAt);
    return onLine < 0 ? stops.findIndex(Boolean) : onLine;
  };
  return {
    count: pairs.length,
    parting: Math.max(0, reaching(0, pictured.step), reaching(1, actual.step)),
    at(index) {
      const [mine, theirs] = pairs[index] ?? [];
      const [left, right] = both((side) => {
        const reached = pairs.findLast((pair, at) => at <= index && pair[side])?.[side];
        return runs[side].at(reached ?? undefined, !!pairs[index]?.[side]);
      });
      const believed = drawnDifferences(left.drawn, right.drawn);
      const plain = differences(left.compared, right.compared);
      const facts = leading(believed, plain);
      const sides = both((side) => ({
        ...(side === 0 ? left : right).shown,
        ports: new Set([...believed[side].ports, ...plain[side].ports]),
        objects: new Set([...believed[side].objects, ...plain[side].objects]),
        mainFacts: facts.filter(([fact]) => believed[0].facts.indexOf(fact) < 1).length,
        facts: facts.map((pair) => pair[side]),
      }));
      return { line: (theirs ?? mine)?.line ?? 1, sides };
    },
  };
}

/** The belief itself first, then what has come of it. Each side's sentence answers the other's. */
function leading(believed: Pair<Difference>, plain: Pair<Difference>): Pair<string>[] {
  const paired = (found: Pair<Difference>) =>
    found[0].facts.map((_, at) => both((side) => found[side].facts[at] ?? ""));
  const beliefs = paired(believed);
  const all = [...beliefs.slice(0, 1), ...paired(plain), ...beliefs.slice(1)];
  const isNew = (pair: Pair<string>, at: number) =>
    all.findIndex(([left, right]) => left === pair[0] || right === pair[1]) === at;
  return all.filter((pair, at) => pair[0] !== pair[1] && isNew(pair, at));
}
