import { randomBytes } from "node:crypto";
import { z } from "zod";
import { db } from "@/server/database/client";
import type { PersonalToken } from "@/server/database/generated/client";
import { conflict, HttpError, missing } from "@/server/http/errors";
import { log } from "@/server/operations/log";
import { hashOf } from "./random-secrets";
import type { Viewer } from "./viewer";

export type ListedToken = Pick<PersonalToken, "id" | "name" | "createdAt" | "lastUsedAt">;

/** It tells our tokens from those that a proxy in front of us may add, and lets scanners find a leaked one. */
const PREFIX = "namesake_";
const MOST_TOKENS = 20;
const NOTE_USE_EVERY_MS = 60_000;
const LISTED = { id: true, name: true, createdAt: true, lastUsedAt: true };

export const newToken = z.object({
  name: z
    .string("Say what the token is for.")
    .trim()
    .min(1, "Say what the token is for.")
    .max(80, "A token's name may have at most 80 characters."),
});

export function listTokens({ id: userId }: Pick<Viewer, "id">): Promise<ListedToken[]> {
  return db().personalToken.findMany({
    where: { userId },
    select: LISTED,
    orderBy: { createdAt: "desc" },
  });
}

/** Only its hash is stored, so it can be shown once. */
export async function createToken(
  { id: userId }: Viewer,
  name: string,
): Promise<ListedToken & { token: string }> {
  if ((await db().personalToken.count({ where: { userId } })) >= MOST_TOKENS)
    throw conflict(`You have ${MOST_TOKENS} tokens. Revoke one first.`);
  const token = PREFIX + randomBytes(32).toString("base64url");
  const made = await db().personalToken.create({
    data: { userId, name, tokenHash: hashOf(token) },
    select: LISTED,
  });
  log.info({ userId, tokenId: made.id }, "token made");
  return { ...made, token };
}

export async function revokeToken({ id: userId }: Viewer, id: string): Promise<void> {
  const { count } = await db().personalToken.deleteMany({ where: { id, userId } });
  if (count === 0) throw missing("token");
  log.info({ userId, tokenId: id }, "token revoked");
}

/** The personal token in a request's `Authorization` header. */
export function findToken(headers: Headers): string | null {
  const token = /^bearer\s+(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  return token?.startsWith(PREFIX) ? token : null;
}

export async function requireTokenOwner(token: string, now = new Date()): Promise<Viewer> {
  const found = await db().personalToken.findFirst({
    where: { tokenHash: hashOf(token), user: { disabled: false } },
    include: { user: { select: { id: true, role: true, name: true } } },
  });
  if (!found)
    throw new HttpError(
      401,
      "This token is unknown or was revoked. Make one on your account page.",
    );
  if (now.getTime() - (found.lastUsedAt?.getTime() ?? 0) > NOTE_USE_EVERY_MS)
    await db().personalToken.updateMany({ where: { id: found.id }, data: { lastUsedAt: now } });
  return found.user;
}
