import { setTimeout as sleep } from "node:timers/promises";
import { prepareAssignment } from "@/server/attempts/warm-assignment";
import { nearestHallAssignments, runningHalls } from "@/server/classes/halls";
import { classTimelines, hasRoomForTimelines } from "@/server/dashboards/timelines";
import { giveWay } from "./give-way";
import { log } from "./log";
import { rehearse } from "./rehearsal";

const ASSIGNMENTS = 3;
const LONGEST_WAIT_MS = 20_000;
const HOUR_MS = 3_600_000;

function warn(err: unknown): void {
  log.warn({ err }, "a part of the warm-up failed");
}

/** A term of a hall's attempts takes a second to read, and a teacher should not be the one to wait. */
async function readHalls(): Promise<void> {
  for (const classId of await runningHalls()) {
    if (!hasRoomForTimelines(classId)) continue;
    await giveWay();
    await classTimelines(classId);
  }
}

/**
 * Gets a server that has very large classes ready for one of them to arrive at once, and keeps their
 * dashboards ready from then on. `address` is where this very process listens. What is not done
 * after a while goes on behind the requests.
 */
export async function warmUp(
  address: string,
  now: Date,
  progress: (text: string) => void,
): Promise<void> {
  setInterval(() => void readHalls().catch(warn), HOUR_MS).unref();
  const [next, ...later] = await nearestHallAssignments(now, ASSIGNMENTS);
  const work = [readHalls()];
  if (next) {
    progress("Warming up for large classes");
    work.push(
      prepareAssignment(next),
      rehearse(address, next, AbortSignal.timeout(LONGEST_WAIT_MS)),
    );
  }
  const done = Promise.all(work.map((part) => part.catch(warn)));
  // After an upgrade these take Python a minute, which must not slow the nearest lecture.
  void done.then(async () => {
    for (const id of later) await prepareAssignment(id, giveWay).catch(warn);
  });
  await Promise.race([done, sleep(LONGEST_WAIT_MS, null, { ref: false })]);
}
