import { hash, verify } from "@node-rs/argon2";

// Argon2id at the cost that OWASP's Password Storage Cheat Sheet asks for.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

let decoy: Promise<string> | undefined;

/** Keyboards differ in how they compose an accented letter, hence the normal form. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"), COST);
}

/** Takes as long without a hash as with one, so the time taken does not say which accounts exist. */
export async function verifyPassword(
  stored: string | null | undefined,
  password: string,
): Promise<boolean> {
  const matches = await verify(
    stored ?? (await (decoy ??= hashPassword(""))),
    password.normalize("NFKC"),
  );
  return matches && Boolean(stored);
}
