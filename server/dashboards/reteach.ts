import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { standingsOf, urgency } from "./standings";
import type { Timeline } from "./timelines";

/** The misconceptions that someone holds or may hold, worst first. */
export function whatClassGetsWrong(
  timelines: readonly Timeline[],
): { id: MisconceptionId; held: number; suspected: number }[] {
  return standingsOf(timelines)
    .trends.filter(({ now }) => urgency(now) > 0)
    .map(({ id, now }) => ({ id, held: now.held, suspected: now.suspected }));
}
