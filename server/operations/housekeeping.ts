import { expireGuests } from "@/server/accounts/guests";
import { db } from "@/server/database/client";
import { endForgottenRounds } from "@/server/live/control";
import { log } from "./log";

const HOUR_MS = 3_600_000;
/** Results of earlier engines and of edited exercises go this way. One in use is computed again. */
const PREPARED_MS = 180 * 24 * HOUR_MS;

/** Safe to run on several servers at once. */
export async function removeExpired(now: Date): Promise<void> {
  const guests = await expireGuests(now);
  await endForgottenRounds(now);
  await db().throttle.deleteMany({ where: { resetsAt: { lt: now } } });
  await db().oneTimeLink.deleteMany({ where: { expiresAt: { lt: now } } });
  await db().ltiLaunch.deleteMany({ where: { expiresAt: { lt: now } } });
  await db().prepared.deleteMany({
    where: { createdAt: { lt: new Date(now.getTime() - PREPARED_MS) } },
  });
  if (guests > 0) log.info({ guests }, "stale guests removed");
}

export function keepHouse(): void {
  const run = (): void =>
    void removeExpired(new Date()).catch((err: unknown) =>
      log.warn({ err }, "housekeeping failed"),
    );
  run();
  setInterval(run, HOUR_MS).unref();
}
