import { createHash, randomBytes } from "node:crypto";

/** For a link, or anything else that nobody may guess. */
export function newSecret(): string {
  return randomBytes(24).toString("base64url");
}

/** What is stored in place of a secret. A password needs `hashPassword`. */
export function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("base64url");
}
