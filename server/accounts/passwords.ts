import os from "node:os";
import { hash, verify } from "@node-rs/argon2";
import pLimit, { type LimitFunction } from "p-limit";

// Argon2id at the cost that OWASP's Password Storage Cheat Sheet asks for.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Node's four pooled threads also read files and zip long replies, so a class signing in must not fill them.
const shared = globalThis as { namesakeHashing?: LimitFunction };
const inTurn = (shared.namesakeHashing ??= pLimit(Math.min(os.availableParallelism(), 3)));

let decoy: Promise<string> | undefined;

/** Keyboards differ in how they compose an accented letter, hence the normal form. */
export function hashPassword(password: string): Promise<string> {
  return inTurn(() => hash(password.normalize("NFKC"), COST));
}

/** Takes as long without a hash as with one, so the time taken does not say which accounts exist. */
export async function verifyPassword(
  stored: string | null | undefined,
  password: string,
): Promise<boolean> {
  const known = stored ?? (await (decoy ??= hashPassword("")));
  const matches = await inTurn(() => verify(known, password.normalize("NFKC")));
  return matches && Boolean(stored);
}
