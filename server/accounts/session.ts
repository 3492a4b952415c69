import { log } from "@/server/operations/log";
import { clearCookie, readGuest, type SessionClaim, writeSession } from "./cookies";
import { adoptGuest } from "./guests";

/** What follows every way of signing in. */
export async function welcome(userId: string): Promise<void> {
  log.info({ userId }, "signed in");
  const guestId = await readGuest();
  if (guestId === null) return;
  await adoptGuest(guestId, userId);
  await clearCookie("guest");
}

export async function startSession(user: SessionClaim): Promise<void> {
  await welcome(user.id);
  await writeSession(user);
}
