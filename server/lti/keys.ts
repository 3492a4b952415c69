import { exportJWK, generateKeyPair, importJWK, SignJWT, type JWK, type JWTPayload } from "jose";
import { LRUCache } from "lru-cache";
import { newSecret } from "../accounts/random-secrets";
import { db } from "../database/client";
import type { LtiKey, Prisma } from "../database/generated/client";
import { log } from "../operations/log";

const ALGORITHM = "RS256";
/** What a retired key signed a moment ago must still be accepted. */
const RETIRED_MS = 86_400_000;
/** Moodle refuses a token that is issued in its future. */
const BACKDATED_SECONDS = 10;
const LIFETIME_SECONDS = 300;

const imported = new LRUCache<string, Awaited<ReturnType<typeof importJWK>>>({ max: 4 });

function keysInUse(client: Prisma.TransactionClient): Promise<LtiKey[]> {
  return client.ltiKey.findMany({ where: { retiredAt: null }, orderBy: { createdAt: "asc" } });
}

/** Makes `change` and then the keys that are missing, on one server at a time. */
function refillKeys(
  now: Date,
  change?: (tx: Prisma.TransactionClient) => Promise<unknown>,
): Promise<LtiKey[]> {
  return db().$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('lti keys'))`;
    await change?.(tx);
    const keys = await keysInUse(tx);
    while (keys.length < 2) {
      const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
      const createdAt = new Date(Math.max(+now, Number(keys.at(-1)?.createdAt ?? 0) + 1));
      const data = { id: newSecret(), privateKey: { ...(await exportJWK(privateKey)) }, createdAt };
      keys.push(await tx.ltiKey.create({ data }));
    }
    return keys;
  });
}

async function signingKey(now: Date): Promise<LtiKey> {
  const [key] = await keysInUse(db());
  return key ?? ((await refillKeys(now))[0] as LtiKey);
}

/** The next key is published long before it signs, because platforms keep a copy of this list. */
export async function publishedKeys(now: Date): Promise<{ keys: JWK[] }> {
  await signingKey(now);
  const stored = await db().ltiKey.findMany({
    where: { OR: [{ retiredAt: null }, { retiredAt: { gt: new Date(+now - RETIRED_MS) } }] },
    orderBy: { createdAt: "asc" },
  });
  const keys = stored.map(({ id, privateKey }) => {
    const { kty, n, e } = privateKey as JWK;
    return { kty, n, e, kid: id, alg: ALGORITHM, use: "sig" };
  });
  return { keys };
}

/** The next key takes over. After a leak no stored key can be trusted, so all of them go. */
export async function rotateKeys({ leaked }: { leaked?: boolean }, now: Date): Promise<void> {
  const { id } = await signingKey(now);
  await refillKeys(now, async (tx) => {
    await tx.ltiKey.update({ where: { id }, data: { retiredAt: now } });
    const where = leaked ? {} : { retiredAt: { lt: new Date(+now - RETIRED_MS) } };
    await tx.ltiKey.deleteMany({ where });
  });
  log.info({ leaked }, "LTI keys rotated");
}

/** When the key that signs began to, or null if none has been needed yet. */
export async function signingSince(): Promise<Date | null> {
  const { _max } = await db().ltiKey.aggregate({ _max: { createdAt: true } });
  return _max.createdAt;
}

export async function signForPlatform(payload: JWTPayload): Promise<string> {
  const now = new Date();
  const { id, privateKey } = await signingKey(now);
  const key = imported.get(id) ?? (await importJWK(privateKey as JWK, ALGORITHM));
  imported.set(id, key);
  const seconds = Math.floor(+now / 1000);
  return new SignJWT(payload)
    .setProtectedHeader({ alg: ALGORITHM, kid: id, typ: "JWT" })
    .setIssuedAt(seconds - BACKDATED_SECONDS)
    .setExpirationTime(seconds + LIFETIME_SECONDS)
    .sign(key);
}
