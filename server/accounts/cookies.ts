import { createHmac, timingSafeEqual } from "node:crypto";
import { LRUCache } from "lru-cache";
import { decode, encode } from "next-auth/jwt";
import { cookies, headers } from "next/headers";
import { cookieSecret } from "./secret";

export const SESSION_COOKIE = "namesake.session";
export const SESSION_SECONDS = 30 * 86_400;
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

// Decrypting a token costs more than the query that checks it. Pages and routes share the results.
const shared = globalThis as { namesakeSessions?: LRUCache<string, SessionClaim> };
const decrypted = (shared.namesakeSessions ??= new LRUCache({ max: 20_000, ttl: 600_000 }));

/** Whose session the cookie says this is. The account may have ended it since. */
export async function readSession(): Promise<SessionClaim | null> {
  const token = (await cookies()).get(SESSION_COOKIE)?.value;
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
export async function writeSession({ id, sessionVersion }: SessionClaim): Promise<void> {
  const maxAge = SESSION_SECONDS;
  const token = await encode({
    token: { sub: id, sessionVersion },
    secret: await cookieSecret(),
    maxAge,
  });
  (await cookies()).set(SESSION_COOKIE, token, { ...(await cookieOptions()), maxAge });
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
}
