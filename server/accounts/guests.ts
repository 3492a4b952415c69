import { db } from "@/server/database/client";

export const GUEST_DAYS = 90;

/** Moves a guest's work into the account, and removes the guest. Doing it twice is harmless. */
export async function adoptGuest(guestId: string, userId: string): Promise<void> {
  await db().$transaction(async (client) => {
    // The lock makes an answer in flight either land first and move, or fail and be sent again.
    const guests = await client.$executeRaw`
      SELECT FROM "User" WHERE id = ${guestId} AND role = 'GUEST' FOR UPDATE`;
    if (guests === 0) return;
    await client.$executeRaw`
      UPDATE "Attempt" AS moved SET "userId" = ${userId}, "firstTry" = "firstTry" AND NOT EXISTS (
        SELECT 1 FROM "Attempt" own WHERE own."userId" = ${userId} AND own."createdAt" < moved."createdAt"
          AND own."versionId" = moved."versionId" AND own.variant = moved.variant)
      WHERE "userId" = ${guestId} AND NOT EXISTS (
        SELECT 1 FROM "Attempt" own WHERE own."userId" = ${userId} AND own."idempotencyKey" = moved."idempotencyKey")`;
    await client.exerciseReport.updateMany({ where: { userId: guestId }, data: { userId } });
    await client.sharedProgram.updateMany({
      where: { ownerId: guestId },
      data: { ownerId: userId },
    });
    await client.user.delete({ where: { id: guestId } });
  });
}

/** Links to the programs that they shared go on working. */
export async function expireGuests(now: Date): Promise<number> {
  const stale = {
    role: "GUEST",
    lastSeenAt: { lt: new Date(now.getTime() - GUEST_DAYS * 86_400_000) },
  } as const;
  await db().sharedProgram.updateMany({ where: { owner: stale }, data: { ownerId: null } });
  return (await db().user.deleteMany({ where: stale })).count;
}
