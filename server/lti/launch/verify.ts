import {
  createRemoteJWKSet,
  customFetch,
  decodeJwt,
  errors,
  jwtVerify,
  type JWTPayload,
  type JWTVerifyGetKey,
} from "jose";
import { LRUCache } from "lru-cache";
import { hashOf, newSecret } from "../../accounts/random-secrets";
import { db } from "../../database/client";
import type { LtiPlatform } from "../../database/generated/client";
import { storable } from "../../http/body";
import { log } from "../../operations/log";
import { CLAIM } from "../names";
import { originsOf, safeOrigin } from "../platforms/addresses";
import { callPlatform, PlatformError } from "../platforms/call";
import { isHeld, releaseHold } from "../platforms/hold";
import { readMessage, type LaunchMessage } from "./message";
import { Refusal } from "./refusals";

const SKEW_SECONDS = 60;
const MAX_AGE_SECONDS = 600;
/** How long a teacher has to choose. It outlasts any token, so a nonce is not forgotten too soon. */
const LAUNCH_MS = 4 * 3_600_000;

export interface Arrival {
  idToken: string;
  state: string;
  /** The id of the platform for which this browser began `state`, if it did. */
  begunFor: string | undefined;
  /** Our own origin. */
  site: string;
}

export interface Launch {
  id: string;
  platform: LtiPlatform;
  message: LaunchMessage;
}

const keySets = new LRUCache<string, JWTVerifyGetKey>({ max: 100 });

/** Fetched again when a token names a key that is new, but no more than once in a few seconds. */
function keysOf(platform: LtiPlatform): JWTVerifyGetKey {
  const keys =
    keySets.get(platform.keysUrl) ??
    createRemoteJWKSet(new URL(platform.keysUrl), {
      cooldownDuration: 3000,
      [customFetch]: async (url) =>
        new Response((await callPlatform(originsOf(platform), url)).text),
    });
  keySets.set(platform.keysUrl, keys);
  return keys;
}

async function platformOfToken(idToken: string): Promise<LtiPlatform> {
  let claimed: JWTPayload;
  try {
    claimed = decodeJwt(idToken);
  } catch {
    throw new Refusal("unsigned");
  }
  const audiences = [claimed.aud].flat();
  const addressee = claimed.azp ?? (audiences.length === 1 ? audiences[0] : undefined);
  const issuer = storable(String(claimed.iss));
  const platforms = await db().ltiPlatform.findMany({ where: { issuer } });
  const platform = platforms.find(({ clientId }) => clientId === addressee);
  if (!platform) throw new Refusal(platforms.length > 0 ? "misaddressed" : "unknown-platform");
  return platform;
}

function refusalFor(error: unknown): Refusal {
  if (error instanceof errors.JWTExpired) return new Refusal("expired");
  if (error instanceof errors.JWTClaimValidationFailed) {
    if (error.reason === "missing") return new Refusal("incomplete");
    return new Refusal(error.claim === "aud" ? "misaddressed" : "expired");
  }
  const isBadKeySet = error instanceof errors.JOSEError && /Key Set/.test(error.message);
  const unreachable =
    error instanceof PlatformError || (isBadKeySet && !(error instanceof errors.JWKSNoMatchingKey));
  if (unreachable) log.warn({ err: error }, "a learning system's keys could not be fetched");
  return new Refusal(unreachable ? "keys-unreachable" : "unsigned");
}

/** Some platforms name their deployment only at the first launch. */
async function checkDeployment(platform: LtiPlatform, deploymentId: string): Promise<void> {
  if (platform.anyDeployment || platform.deploymentIds.includes(deploymentId)) return;
  const { count } = await db().ltiPlatform.updateMany({
    where: {
      id: platform.id,
      OR: [{ deploymentIds: { isEmpty: true } }, { deploymentIds: { equals: [deploymentId] } }],
    },
    data: { deploymentIds: [deploymentId] },
  });
  if (count === 0) throw new Refusal("unknown-deployment", deploymentId);
}

/** Accepts a launch once, from the browser that began it. Otherwise it throws a `Refusal`. */
export async function verifyLaunch(arrival: Arrival, now: Date): Promise<Launch> {
  const { idToken, state, begunFor, site } = arrival;
  if (!idToken || !state) throw new Refusal("incomplete");
  let platform = await platformOfToken(idToken);
  const { payload } = await jwtVerify(idToken, keysOf(platform), {
    algorithms: ["RS256", "RS384", "RS512"],
    issuer: platform.issuer,
    audience: platform.clientId,
    requiredClaims: ["exp", "nonce"],
    maxTokenAge: MAX_AGE_SECONDS,
    clockTolerance: SKEW_SECONDS,
    currentDate: now,
  }).catch((error: unknown) => {
    throw refusalFor(error);
  });
  const nonce = storable(String(payload.nonce));
  if (begunFor !== platform.id || nonce !== hashOf(state)) {
    const spent = await db().ltiLaunch.count({ where: { nonce } });
    throw new Refusal(spent > 0 ? "replayed" : "other-browser");
  }
  const target = payload[CLAIM.target];
  if (target && safeOrigin(String(target)) !== site) throw new Refusal("misaddressed");
  const message = readMessage(payload);
  await checkDeployment(platform, message.deploymentId);

  const id = newSecret();
  const { count } = await db().ltiLaunch.createMany({
    data: { id, nonce, platformId: platform.id, expiresAt: new Date(+now + LAUNCH_MS) },
    skipDuplicates: true,
  });
  if (count === 0) throw new Refusal("replayed");
  if (isHeld(platform)) await releaseHold(platform.id);
  const { product } = message;
  if (product && product !== platform.product)
    platform = await db().ltiPlatform.update({ where: { id: platform.id }, data: { product } });
  return { id, platform, message };
}
