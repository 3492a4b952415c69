import { jwtVerify, SignJWT } from "jose";
import { z } from "zod";
import type { SessionClaim } from "../../accounts/cookies";
import { cookieSecret } from "../../accounts/secret";
import { db } from "../../database/client";

const LIFETIME = "1 minute";

export const ticketPurpose = z.enum(["window", "connect"]);

type Purpose = z.infer<typeof ticketPurpose>;

const key = async () => new TextEncoder().encode(`ticket:${await cookieSecret()}`);

/**
 * A frame and a window of their own have separate cookies. A ticket carries a sign-in from one to
 * the other. It passes only between our own pages, and never in an address.
 */
export async function issueTicket(userId: string, purpose: Purpose): Promise<string> {
  const { sessionVersion } = await db().user.findUniqueOrThrow({ where: { id: userId } });
  return new SignJWT({ sub: userId, aud: purpose, sessionVersion })
    .setProtectedHeader({ alg: "HS256" })
    .setExpirationTime(LIFETIME)
    .sign(await key());
}

export async function readTicket(ticket: string, purpose: Purpose): Promise<SessionClaim | null> {
  const options = { algorithms: ["HS256"], audience: purpose };
  const verified = await jwtVerify(ticket, await key(), options).catch(() => null);
  if (!verified) return null;
  const { sub: id = "", sessionVersion } = verified.payload;
  return db().user.findFirst({
    where: { id, sessionVersion: Number(sessionVersion), disabled: false },
    select: { id: true, sessionVersion: true },
  });
}
