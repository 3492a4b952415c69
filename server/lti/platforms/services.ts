import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import type { LtiPlatform } from "../../database/generated/client";
import { signForPlatform } from "../keys";
import { originsOf } from "./addresses";
import { callPlatform, describeReply, PlatformError, readReply, type Reply } from "./call";

const MAX_PAGES = 1000;

const granted = z.object({ access_token: z.string(), expires_in: z.coerce.number().catch(300) });

const tokens = new LRUCache<string, string>({ max: 1000 });

async function requestToken(platform: LtiPlatform, scope: string): Promise<Reply> {
  const { clientId, tokenUrl, audience } = platform;
  const claims = { iss: clientId, sub: clientId, aud: audience ?? tokenUrl, jti: randomUUID() };
  const form = new URLSearchParams({
    grant_type: "client_credentials",
    client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
    client_assertion: await signForPlatform(claims),
    scope,
  });
  try {
    return await callPlatform(originsOf(platform), tokenUrl, {
      method: "POST",
      headers: { "content-type": "application/x-www-form-urlencoded" },
      body: form.toString(),
    });
  } catch (error) {
    if (!(error instanceof PlatformError && error.reply) || error.kind === "outage") throw error;
    const advice = "Its administrator should check that the tool is on and can fetch our keys.";
    const message = `The learning system gave Namesake no access. ${advice} ${describeReply(error.reply)}`;
    // One service may be turned off while the others work.
    throw new PlatformError(message, /scope/i.test(error.reply.text) ? "refusal" : "outage");
  }
}

interface ServiceCall {
  scope: string;
  url: string;
  /** Exactly one, as Moodle refuses a list. */
  type: string;
  /** With one, it is a POST. */
  body?: object;
}

/** Calls the gradebook or the roster. A token that is refused is renewed once. */
export async function callService(platform: LtiPlatform, call: ServiceCall): Promise<Reply> {
  const { scope, url, type, body } = call;
  const key = `${platform.id} ${scope}`;
  const kept = tokens.get(key);
  let token = kept;
  if (token === undefined) {
    const fresh = readReply(granted, await requestToken(platform, scope), "an access token");
    token = fresh.access_token;
    tokens.set(key, token, { ttl: Math.max(1, Math.round(fresh.expires_in - 60)) * 1000 });
  }
  const headers = { authorization: `Bearer ${token}`, accept: type };
  try {
    return await callPlatform(
      originsOf(platform),
      url,
      body
        ? {
            method: "POST",
            headers: { ...headers, "content-type": type },
            body: JSON.stringify(body),
          }
        : { headers },
    );
  } catch (error) {
    if (!(error instanceof PlatformError) || error.reply?.status !== 401) throw error;
    tokens.delete(key);
    if (kept === undefined) throw error;
    return callService(platform, call);
  }
}

/** Moodle writes some of these links with curly quotes and `&amp;`. */
function nextPage({ headers }: Reply, current: string): string | undefined {
  for (const [, address = "", rest = ""] of (headers.get("link") ?? "").matchAll(
    /<([^>]*)>([^<]*)/g,
  )) {
    if (/\brel\s*=[^;,]*\bnext\b/i.test(rest) && URL.canParse(address, current))
      return new URL(address.replaceAll("&amp;", "&"), current).href;
  }
}

/** Every page, or an error: part of a roster would look as if the rest had left. */
export async function readPages<T>(
  platform: LtiPlatform,
  call: ServiceCall,
  schema: z.ZodType<T[]>,
  what: string,
): Promise<T[]> {
  const [rows, seen] = [[] as T[][], new Set<string>()];
  for (let url: string | undefined = call.url; url !== undefined;) {
    if (seen.has(url) || seen.size === MAX_PAGES)
      throw new PlatformError(`The pages of ${what} never end.`, "refusal");
    seen.add(url);
    const reply = await callService(platform, { ...call, url });
    rows.push(readReply(schema, reply, what));
    url = nextPage(reply, url);
  }
  return rows.flat();
}
