// A restored backup has the signing keys. If it is only a copy for testing, it must not write to
// the real gradebook. So its calls to a platform are held until it is known to be the real server.

import { db } from "../../database/client";
import type { LtiPlatform } from "../../database/generated/client";

/** As `busyUntil`, a pause that does not end by itself. */
const HELD_UNTIL = new Date("9999-01-01");

/** Resolves to the number of platforms. */
export async function holdPlatforms(): Promise<number> {
  const data = { workerId: null, busyUntil: HELD_UNTIL };
  return (await db().ltiPlatform.updateMany({ data })).count;
}

export function isHeld({ busyUntil }: Pick<LtiPlatform, "busyUntil">): boolean {
  return busyUntil?.getTime() === HELD_UNTIL.getTime();
}

/** A launch shows that the platform sends its people to this server. */
export async function releaseHold(id: string): Promise<void> {
  await db().ltiPlatform.updateMany({
    where: { id, busyUntil: HELD_UNTIL },
    data: { busyUntil: null },
  });
}
