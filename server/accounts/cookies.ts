import { createHmac, timingSafeEqual } from "node:crypto";
import { LRUCache } from "lru-cache";
import { decode } from "next-auth/jwt";
import { cookies, headers } from "next/headers";
import { FRAME_COOKIE, SESSION_COOKIE } from "./cookie-names";
import { cookieSecret } from "./secret";
import { sessionToken } from "./session-token";

export const SESSION_SECONDS = 30 * 86_400;
const LAUNCHED_SECONDS = 12 * 3600;
const GUEST_COOKIE = "namesake.guest";
// The longest that browsers allow. An idle guest's row expires sooner.
const GUEST_SECONDS = 400 * 86_400;

export interface SessionClaim {
  id: string;
  sessionVersion: number;
}

interface CookieOptions {
  httpOnly: true;
  sameSite: "lax";
  path: "/";
  secure: boolean;
}

export async function cookieOptions(): Promise<CookieOptions> {
  const secure = (await headers()).get("x-forwarded-proto") === "https";
  return { httpOnly: true, sameSite: "lax", path: "/", secure };
}

/** Partitioned: kept for one framing site, which browsers allow while they block other cookies. */
export const ACROSS_SITES = {
  httpOnly: true,
  sameSite: "none",
  secure: true,
  partitioned: true,
  path: "/",
} as const;

// Decrypting a token costs more than the query that checks it. Pages and routes share the results.
const shared = globalThis as { namesakeSessions?: LRUCache<string, SessionClaim> };
const decrypted = (shared.namesakeSessions ??= new LRUCache({ max: 20_000, ttl: 600_000 }));

/** Whose session the cookie says this is. The account may have ended it since. */
export async function readSession(): Promise<SessionClaim | null> {
  const jar = await cookies();
  const token = jar.get(SESSION_COOKIE)?.value || jar.get(FRAME_COOKIE)?.value;
  if (!token) return null;
  const known = decrypted.get(token);
  if (known) return known;
  const payload = await decode({ token, secret: await cookieSecret() }).catch(() => null);
  if (!payload?.sub || typeof payload.sessionVersion !== "number") return null;
  const claim = { id: payload.sub, sessionVersion: payload.sessionVersion };
  decrypted.set(token, claim);
  return claim;
}

/** Issues next-auth's token to someone who has just set the password that it would ask for. */
export async function writeSession(claim: SessionClaim): Promise<void> {
  const maxAge = SESSION_SECONDS;
  const token = await sessionToken(claim, maxAge);
  (await cookies()).set(SESSION_COOKIE, token, { ...(await cookieOptions()), maxAge });
}

/** For someone sent by a learning system. They will not think of signing out here, so it is short. */
export async function writeLaunchedSession(
  claim: SessionClaim,
  { framed }: { framed: boolean },
): Promise<void> {
  const token = await sessionToken(claim, LAUNCHED_SECONDS);
  // In a frame too: where both servers share a domain, an earlier person's session would win.
  (await cookies()).set(SESSION_COOKIE, token, await cookieOptions());
  if (framed) (await cookies()).set(FRAME_COOKIE, token, ACROSS_SITES);
}

async function signGuest(id: string): Promise<string> {
  return `${id}.${createHmac("sha256", await cookieSecret())
    .update(`guest:${id}`)
    .digest("base64url")}`;
}

export async function readGuest(): Promise<string | null> {
  const value = (await cookies()).get(GUEST_COOKIE)?.value;
  const id = value?.split(".")[0];
  if (!value || !id) return null;
  const [given, expected] = [Buffer.from(value), Buffer.from(await signGuest(id))];
  return given.length === expected.length && timingSafeEqual(given, expected) ? id : null;
}

export async function writeGuest(id: string): Promise<void> {
  const options = { ...(await cookieOptions()), maxAge: GUEST_SECONDS };
  (await cookies()).set(GUEST_COOKIE, await signGuest(id), options);
}

export async function clearCookie(kind: "session" | "guest"): Promise<void> {
  (await cookies()).delete(kind === "session" ? SESSION_COOKIE : GUEST_COOKIE);
  if (kind === "session") await clearFrameCookie();
}

export async function clearFrameCookie(): Promise<void> {
  const jar = await cookies();
  if (jar.has(FRAME_COOKIE)) jar.set(FRAME_COOKIE, "", { ...ACROSS_SITES, maxAge: 0 });
}
