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
    if (!sameCourse || picture !== other) return { ...here, line: (b ?? a)?.step.line ?? 1 };
    agreed = { ...here, picture };
    if (a) mine = left.next().value;
    if (b) theirs = right.next().value;
  }
  return null;
}
