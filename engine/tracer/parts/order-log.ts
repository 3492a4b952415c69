import { type Finding, type Happening, PRINTING, type TraceEvent, UNSEEN } from "../../trace/types";

/** A call of something other than `print`. What it mutates is not known beforehand. */
const CALL = "call()";
/** The order in which a step's events are told unless it says otherwise. */
const USUAL_ORDER = ["mutated", "rebound", "bound", "unbound", "printed"];

function subjectOf(event: TraceEvent): string | number {
  if (event.event === "mutated") return event.object;
  return "name" in event ? event.name : PRINTING;
}

/** Notes what the open step touches, to tell in which order its events came about. */
export class OrderLog {
  private touched: Happening[] = [];
  private reachedOut = false;

  note(happening: Happening): void {
    this.touched.push(happening);
  }

  noteCall(): void {
    this.touched.push(CALL);
  }

  /** The step has called or stored into something whose changes the trace would miss. */
  noteUnseen(): void {
    this.reachedOut = true;
  }

  /** Undefined if the step tested nothing and its events came in the usual order. */
  take(events: TraceEvent[]): Happening[] | undefined {
    const { touched, reachedOut } = this;
    if (touched.length === 0 && !reachedOut) return undefined;
    [this.touched, this.reachedOut] = [[], false];
    const findings = touched.filter((each): each is Finding => typeof each === "object");
    const call = events.findIndex(({ event }) => event === "called");
    const told = (call < 0 ? events : events.slice(0, call)).filter(({ event }) =>
      USUAL_ORDER.includes(event),
    );
    if (findings.length === 0 && told.length < 2)
      return reachedOut && told.length === 0 && call < 0 ? [UNSEEN] : undefined;

    const times = new Map(touched.map((happening, time) => [happening, time]));
    const timeOf = (happening: Happening): number => {
      const known = times.get(happening);
      if (known !== undefined) return known;
      const otherwise = typeof happening === "number" ? -1 : touched.length;
      return times.get(CALL) ?? otherwise;
    };
    told.sort((a, b) => USUAL_ORDER.indexOf(a.event) - USUAL_ORDER.indexOf(b.event));
    const usual: Happening[] = [...new Set(told.map(subjectOf)), ...findings];
    const real = usual.toSorted((a, b) => timeOf(a) - timeOf(b));
    const isUsual = findings.length === 0 && real.every((each, index) => each === usual[index]);
    return isUsual ? undefined : real;
  }
}
