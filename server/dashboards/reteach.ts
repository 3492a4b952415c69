import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { standingsOf, urgency } from "./standings";
import { classTimelines } from "./timelines";

/** The misconceptions that someone holds or may hold, worst first. The caller authorises. */
export async function whatClassGetsWrong(
  classId: string,
): Promise<{ id: MisconceptionId; held: number; suspected: number }[]> {
  return standingsOf(await classTimelines(classId))
    .trends.filter(({ now }) => urgency(now) > 0)
    .map(({ id, now }) => ({ id, held: now.held, suspected: now.suspected }));
}
