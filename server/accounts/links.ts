import { db } from "@/server/database/client";
import type { LinkPurpose, Prisma } from "@/server/database/generated/client";
import { HttpError } from "@/server/http/errors";
import { hashOf, newSecret } from "./random-secrets";

export const DEFAULT_DAYS = 14;

type LinkRequest = (
  { purpose: "SIGN_IN"; userId: string } | { purpose: "FIRST_ADMIN" | "INVITE_TEACHER" }
) & {
  days?: number;
};

type Link = Prisma.OneTimeLinkGetPayload<{ include: { user: true } }>;

async function storeLinks(
  links: LinkRequest[],
  client: Prisma.TransactionClient,
): Promise<string[]> {
  const made = links.map(({ days = DEFAULT_DAYS, ...link }) => {
    const token = newSecret();
    const expiresAt = new Date(Date.now() + days * 86_400_000);
    return { path: `/link/${token}`, row: { ...link, tokenHash: hashOf(token), expiresAt } };
  });
  const userIds = links.flatMap((link) => (link.purpose === "SIGN_IN" ? [link.userId] : []));
  await client.$executeRaw`DELETE FROM "OneTimeLink" WHERE "userId" = ANY(${userIds}::text[])`;
  await client.oneTimeLink.createMany({ data: made.map(({ row }) => row) });
  return made.map(({ path }) => path);
}

/**
 * The path of a new link. Only its hash is stored, so it can be shown once. Whoever holds a sign-in
 * link can take the account: the caller decides who may make one. It replaces any earlier one.
 */
export async function createOneTimeLink(
  link: LinkRequest,
  client: Prisma.TransactionClient = db(),
): Promise<string> {
  const [path] = await storeLinks([link], client);
  return path as string;
}

/** A sign-in link for each user, in the same order. */
export function createSignInLinks(
  userIds: string[],
  client: Prisma.TransactionClient = db(),
): Promise<string[]> {
  return storeLinks(
    userIds.map((userId) => ({ purpose: "SIGN_IN", userId })),
    client,
  );
}

/** Looking does not spend a link, since mail scanners and chat previews open them. */
export async function findLink(token: string): Promise<Link | null> {
  const link = await db().oneTimeLink.findFirst({
    where: { tokenHash: hashOf(token), usedAt: null, expiresAt: { gt: new Date() } },
    include: { user: true },
  });
  return link?.user?.disabled ? null : link;
}

export function deadLink(): HttpError {
  return new HttpError(410, "This link has been used or has expired. Ask for a new one.");
}

/** Of requests that race for a link one wins. If its transaction fails, the link is still good. */
export async function spendLink(client: Prisma.TransactionClient, link: Link): Promise<void> {
  const { tokenHash, purpose } = link;
  // Each start prints another link for the first administrator, and only one may be used.
  const rivals = purpose === "FIRST_ADMIN" ? { purpose } : { tokenHash };
  const { count } = await client.oneTimeLink.updateMany({
    where: { ...rivals, usedAt: null },
    data: { usedAt: new Date() },
  });
  if (count === 0) throw deadLink();
}

export function countOpenLinks(purpose: LinkPurpose): Promise<number> {
  return db().oneTimeLink.count({
    where: { purpose, usedAt: null, expiresAt: { gt: new Date() } },
  });
}

export async function withdrawLinks(purpose: LinkPurpose): Promise<void> {
  await db().oneTimeLink.deleteMany({ where: { purpose } });
}
