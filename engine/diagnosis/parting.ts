import { eachState } from "../trace/state";
import type { FrameId, Step, Trace } from "../trace/types";
import { pictureKey } from "./picture";

/** The step of each trace at which they first differ, and the line that does it. */
export interface Parting {
  pictured: number;
  actual: number;
  line: number;
}

interface Moment {
  step: Step;
  index: number;
  picture: string;
  /** The rest of a line after a call, which a trace has only if it changes something. */
  isRemainder: boolean;
}

function* moments(trace: Trace, usesId: boolean): Generator<Moment, undefined> {
  const lines = new Map<FrameId, number>();
  for (const [state, index] of eachState(trace)) {
    const [before, step] = [trace.steps[index - 1], trace.steps[index]];
    if (!step) return;
    const isRemainder = before?.frame !== step.frame && lines.get(step.frame) === step.line;
    lines.set(step.frame, step.line);
    yield { step, index, picture: pictureKey(state, usesId), isRemainder };
  }
}

const raised = ({ step }: Moment): string =>
  step.events.flatMap((event) => (event.event === "raised" ? event.type : [])).join();

const calls = (step: Step | undefined): boolean =>
  !!step?.events.some(({ event }) => event === "called");

/** The last step of a line, past the calls that it makes. */
function endOfLine(steps: Step[], start: number): number {
  const { frame, line } = steps[start] ?? {};
  let end = start;
  while (calls(steps[end]) || steps[end]?.frame !== frame) {
    const next = steps[end + 1];
    if (!next || (next.frame === frame && next.line !== line)) break;
    end++;
  }
  return end;
}

/** Where only one side makes a call, as an eager generator does, the whole line is compared. */
function comparable(parting: Parting, { steps: mine }: Trace, { steps: theirs }: Trace): Parting {
  const [pictured, actual] = [mine[parting.pictured], theirs[parting.actual]];
  if (calls(pictured) === calls(actual) || pictured?.line !== actual?.line) return parting;
  return {
    ...parting,
    pictured: endOfLine(mine, parting.pictured),
    actual: endOfLine(theirs, parting.actual),
  };
}

/** Null if the traces show the same pictures throughout, or until one is cut. */
export function firstParting(source: string, pictured: Trace, actual: Trace): Parting | null {
  const usesId = /\bid\b/.test(source);
  const [left, right] = [moments(pictured, usesId), moments(actual, usesId)];
  let [mine, theirs] = [left.next().value, right.next().value];
  let agreed = { pictured: 0, actual: 0, picture: "" };
  while (mine || theirs) {
    if ((!mine && pictured.cut) || (!theirs && actual.cut)) return null;
    const isInStep =
      mine?.step.line === theirs?.step.line && mine?.isRemainder === theirs?.isRemainder;
    const takesMine = isInStep || !theirs?.isRemainder || !!mine?.isRemainder;
    const takesTheirs = isInStep || !mine?.isRemainder || !!theirs?.isRemainder;
    const [a, b] = [takesMine ? mine : undefined, takesTheirs ? theirs : undefined];
    const here = { pictured: a?.index ?? agreed.pictured, actual: b?.index ?? agreed.actual };
    const [picture, other] = [a?.picture ?? agreed.picture, b?.picture ?? agreed.picture];
    const sameCourse = a && b ? isInStep && raised(a) === raised(b) : (a ?? b)?.isRemainder;
    if (!sameCourse || picture !== other) {
      return comparable({ ...here, line: (b ?? a)?.step.line ?? 1 }, pictured, actual);
    }
    agreed = { ...here, picture };
    if (a) mine = left.next().value;
    if (b) theirs = right.next().value;
  }
  return null;
}
