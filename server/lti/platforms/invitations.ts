import { DEFAULT_DAYS } from "../../accounts/links";
import { hashOf, newSecret } from "../../accounts/random-secrets";
import { db } from "../../database/client";
import type { Prisma } from "../../database/generated/client";

/** The path with which one platform can register itself. Only its hash is stored. */
export async function invitePlatform(now: Date): Promise<string> {
  const token = newSecret();
  const expiresAt = new Date(+now + DEFAULT_DAYS * 86_400_000);
  await db().ltiInvitation.create({ data: { tokenHash: hashOf(token), expiresAt } });
  return `/lti/link/${token}`;
}

/** Null if it was never ours. */
export async function invitationState(token: string, now: Date): Promise<"open" | "over" | null> {
  const found = await db().ltiInvitation.findUnique({ where: { tokenHash: hashOf(token) } });
  return found && (found.expiresAt > now ? "open" : "over");
}

/** Of requests that race for it, one gets true. */
export async function spendInvitation(
  tx: Prisma.TransactionClient,
  token: string,
  now: Date,
): Promise<boolean> {
  const { count } = await tx.ltiInvitation.updateMany({
    where: { tokenHash: hashOf(token), expiresAt: { gt: now } },
    data: { expiresAt: new Date(0) },
  });
  return count === 1;
}

export function countOpenInvitations(now: Date): Promise<number> {
  return db().ltiInvitation.count({ where: { expiresAt: { gt: now } } });
}

export async function withdrawInvitations(): Promise<void> {
  await db().ltiInvitation.updateMany({ data: { expiresAt: new Date(0) } });
}
