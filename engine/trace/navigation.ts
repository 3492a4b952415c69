import type { ObjectId, Step, Trace } from "./types";

function callIn(step: Step | undefined): number | undefined {
  return step?.events.find((event) => event.event === "called")?.frame;
}

/**
 * The step at which the next line has run, with all the calls that it makes. If step `from` has
 * just made a call, that line is finished first.
 */
export function stepOver({ steps }: Trace, from: number): number {
  let at = callIn(steps[from]) === undefined ? from + 1 : from;
  const { frame, line } = steps[at] ?? {};
  for (let call; (call = callIn(steps[at])) !== undefined; at++) {
    const ends = (step: Step) =>
      step.events.some((event) => event.event === "returned" && event.frame === call);
    for (let step; (step = steps[at]) && !ends(step);) at++;
    if (steps[at + 1]?.frame !== frame || steps[at + 1]?.line !== line) break;
  }
  return Math.min(at, steps.length - 1);
}

/** The next step of a line or, if it does not run again, its first. Null if it has none. */
export function stepOfLine({ steps }: Trace, from: number, line: number): number | null {
  const all = steps.flatMap((step, index) => (step.line === line && !step.atExit ? index : []));
  return all.find((index) => index > from) ?? all[0] ?? null;
}

/** The next step that mutates or frees an object. Null if none does. */
export function nextChange({ steps }: Trace, from: number, object: ObjectId): number | null {
  const found = steps.findIndex(
    ({ events }, index) =>
      index > from &&
      events.some(
        (each) => (each.event === "mutated" || each.event === "freed") && each.object === object,
      ),
  );
  return found < 0 ? null : found;
}
