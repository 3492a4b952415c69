import { eachState, type Frame, type State } from "../trace/state";
import { endOfLine, eventsAt, stateAtStop, type Stop, stopsOf } from "../trace/stops";
import type { Trace } from "../trace/types";
import { pictureKey } from "./picture";

/** The stop of each trace at which they first differ, and the line that does it. */
export interface Parting {
  pictured: Stop;
  actual: Stop;
  line: number;
}

/** Gives what each stop looks like. Ask for them in order. */
function looks(source: string, trace: Trace): (stop: Stop) => string {
  const states = eachState(trace);
  let current: [State, number] | undefined;
  let earlier: Frame[] = [];
  return (stop) => {
    while (!current || current[1] < stop.step) {
      earlier = [...(current?.[0].frames ?? [])];
      current = states.next().value;
    }
    const raised = eventsAt(stop, "raised").map(({ type }) => type);
    return `${pictureKey(source, stateAtStop(stop, current[0], earlier), stop)} ${raised.join()}`;
  };
}

/** Null if the traces show the same pictures throughout, or until one is cut. */
export function firstParting(source: string, pictured: Trace, actual: Trace): Parting | null {
  const [left, right] = [stopsOf(pictured), stopsOf(actual)];
  const [lookLeft, lookRight] = [looks(source, pictured), looks(source, actual)];
  let agreed: Parting | null = null;
  for (let [i, j] = [0, 0]; i < left.length || j < right.length; i++, j++) {
    // Where only one side makes a call, as an eager generator does, the whole line is compared.
    if (left[i]?.line === right[j]?.line && left[i]?.calls !== right[j]?.calls)
      [i, j] = [endOfLine(left, i), endOfLine(right, j)];
    const [mine, theirs] = [left[i], right[j]];
    if ((!mine && pictured.cut) || (!theirs && actual.cut)) return null;
    // The two runs go on to different lines, so they parted on the line before.
    if (!mine || mine.line !== theirs?.line) return agreed;
    const here = { pictured: mine, actual: theirs, line: theirs.line };
    if (lookLeft(mine) !== lookRight(theirs)) return here;
    agreed = here;
  }
  return null;
}
