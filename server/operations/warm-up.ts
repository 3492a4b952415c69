import { setTimeout as sleep } from "node:timers/promises";
import { prepareAssignment } from "@/server/attempts/warm-assignment";
import { nearestHallAssignments } from "@/server/classes/halls";
import { classTimelines } from "@/server/dashboards/timelines";
import { log } from "./log";

const ASSIGNMENTS = 3;
/** After this many, a page takes little longer than it ever will. */
const REHEARSALS = 150;
const LONGEST_WAIT_MS = 10_000;

/**
 * V8 runs code several times slower until it has seen it run often. So the server asks itself for
 * the first page, as a stranger would, and sends an empty answer. It is refused, and stores nothing.
 */
async function rehearse(address: string, signal: AbortSignal): Promise<void> {
  for (let round = 0; round < REHEARSALS && !signal.aborted; round++) {
    await (await fetch(address)).arrayBuffer();
    await (await fetch(`${address}/api/attempts`, { method: "POST", body: "{}" })).arrayBuffer();
  }
}

/**
 * Gets a server that has very large classes ready for one of them to arrive at once. `address` is
 * where this very process listens. What is not done after a short wait goes on behind the requests.
 */
export async function warmUp(
  address: string,
  now: Date,
  progress: (text: string) => void,
): Promise<void> {
  const nearest = await nearestHallAssignments(now, ASSIGNMENTS);
  if (nearest.length === 0) return;
  progress("Warming up for large classes");
  async function load(): Promise<void> {
    for (const { assignmentId } of nearest) await prepareAssignment(assignmentId);
  }
  async function read(): Promise<void> {
    for (const id of new Set(nearest.map(({ classId }) => classId))) await classTimelines(id);
  }
  const work = [load(), read(), rehearse(address, AbortSignal.timeout(LONGEST_WAIT_MS))].map(
    (part) => part.catch((err: unknown) => log.warn({ err }, "a part of the warm-up failed")),
  );
  await Promise.race([Promise.all(work), sleep(LONGEST_WAIT_MS, null, { ref: false })]);
}
