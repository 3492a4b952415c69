import type { LtiPlatform } from "../../database/generated/client";

const LOOPBACK = /^(localhost|127(\.\d+){3})$/;
/** A host may hold `;` and `*`, which mean something else in a content security policy. */
const PLAIN_HOST = /^[\w.-]+(:\d+)?$/;

/** The origin of an address that is safe to use: with TLS, unless it is on this machine. */
export function safeOrigin(address: string | null | undefined): string | null {
  if (!address || !URL.canParse(address)) return null;
  const { protocol, hostname, host, origin, username, password } = new URL(address);
  const secure = protocol === "https:" || (protocol === "http:" && LOOPBACK.test(hostname));
  return secure && PLAIN_HOST.test(host) && !username && !password ? origin : null;
}

export function safeOrigins(addresses: (string | null | undefined)[]): string[] {
  return [...new Set(addresses.flatMap((address) => safeOrigin(address) ?? []))];
}

/** All that may frame us for a platform, and all that we may call. */
export function originsOf(platform: LtiPlatform): string[] {
  const { issuer, authorizationUrl, tokenUrl, keysUrl, sites } = platform;
  return safeOrigins([issuer, authorizationUrl, tokenUrl, keysUrl, ...sites]);
}
