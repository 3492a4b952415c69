import { MODULE_FRAME } from "@/engine/trace/state";
import type { Step, Trace, TraceEvent } from "@/engine/trace/types";

/** No program can spell these names. */
export const RETURNED = "<returns>";
export const YIELDED = "<yields>";

export interface LingeringStep extends Step {
  /** What really happens in this step, but is put off to the next. */
  leaving: TraceEvent[];
}

export function isResult(name: string): boolean {
  return name === RETURNED || name === YIELDED;
}

function comesBack(event: TraceEvent, later: TraceEvent): boolean {
  if (event.event === "returned") return later.event === "called" && later.frame === event.frame;
  if (event.event !== "unbound" || later.event !== "bound") return false;
  return later.frame === event.frame && later.name === event.name;
}

/**
 * The same trace, but whatever goes away stays for the step in which it goes, so that it can be
 * seen going. A call that ends gets one more name, for its result.
 */
export function lingering(trace: Trace): Omit<Trace, "steps"> & { steps: LingeringStep[] } {
  let postponed: TraceEvent[] = [];
  const steps = trace.steps.map((step) => {
    const events = postponed;
    postponed = [];
    for (const [index, event] of step.events.entries()) {
      const leaves =
        event.event === "freed" ||
        ((event.event === "unbound" || event.event === "returned") &&
          !step.events.slice(index).some((later) => comesBack(event, later)));
      (leaves ? postponed : events).push(event);
      if (
        leaves &&
        event.event === "returned" &&
        event.frame !== MODULE_FRAME &&
        event.object !== null
      ) {
        const name = event.yielded ? YIELDED : RETURNED;
        events.push({ event: "bound", frame: event.frame, name, object: event.object });
      }
    }
    return { line: step.line, frame: step.frame, events, leaving: [...postponed] };
  });
  return { ...trace, steps };
}
