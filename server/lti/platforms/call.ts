import type { z } from "zod";
import { storable } from "../../http/body";
import { safeOrigin } from "./addresses";

const TIMEOUT_MS = 20_000;
const MAX_BYTES = 16 * 2 ** 20;
const QUOTED_LENGTH = 200;

/** A call that failed. The message is fit to show to a teacher or the administrator. */
export class PlatformError extends Error {
  constructor(
    message: string,
    /** "outage" concerns every call and passes. "refusal" concerns this call, and may not pass. */
    readonly kind: "outage" | "refusal",
    readonly reply?: Reply,
  ) {
    super(message);
  }
}

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
  /** Why it refused, in its own words. */
  said: string;
}

async function readText({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new PlatformError("The reply was too long.", "refusal");
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** Each platform has its own form for an error. A page of HTML says nothing of use. */
function reasonIn(text: string): string {
  const field = /"(?:message|error_description|reason|error)"\s*:\s*"((?:[^"\\]|\\.)+)"/.exec(text);
  const reason = field?.[1] ?? (/^\s*[<{[]/.test(text) ? "" : text);
  return storable(reason.replace(/\s+/g, " ").trim().slice(0, QUOTED_LENGTH));
}

function isThrottled({ status, headers }: Reply): boolean {
  const remaining = headers.get("x-rate-limit-remaining");
  return status === 429 || (status === 403 && remaining !== null && Number(remaining) <= 0);
}

export function describeReply({ status, said }: Reply): string {
  return said ? `(Status ${status}: ${said})` : `(Status ${status})`;
}

function failureOf(reply: Reply, host: string): PlatformError {
  const { status } = reply;
  const failure = (what: string, kind: PlatformError["kind"]) =>
    new PlatformError(`${host} ${what}. ${describeReply(reply)}`, kind, reply);
  if (isThrottled(reply)) return failure("asked us to slow down", "outage");
  if (status >= 500 || status === 408) return failure("is not working now", "outage");
  if (status < 400) return failure("sent us to another address, which we do not follow", "outage");
  return failure("refused", "refusal");
}

/**
 * The one way out to a platform. It calls only `origins`, and follows no redirect, since that
 * could lead anywhere. It throws a `PlatformError` unless the reply is a success.
 */
export async function callPlatform(
  origins: readonly string[],
  address: string,
  init: { method?: "POST"; headers?: Record<string, string>; body?: string } = {},
): Promise<Reply> {
  const origin = safeOrigin(address);
  if (origin === null)
    throw new PlatformError("The learning system gave an address without https.", "refusal");
  if (!origins.includes(origin)) {
    const message = `${origin} is not among this learning system’s sites. Namesake’s administrator can add it.`;
    throw new PlatformError(message, "refusal");
  }
  const { host } = new URL(origin);
  let reply: Reply;
  try {
    const response = await fetch(address, {
      ...init,
      // Canvas refuses a request that has no user agent.
      headers: { "user-agent": "Namesake", accept: "application/json", ...init.headers },
      redirect: "manual",
      cache: "no-store",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const { status, headers, ok } = response;
    const text = await readText(response);
    reply = { status, headers, text, said: ok ? "" : reasonIn(text) };
  } catch (error) {
    if (error instanceof PlatformError) throw error;
    const { name, cause } = error as Error & { cause?: { code?: string } };
    throw new PlatformError(`${host} cannot be reached. (${cause?.code ?? name})`, "outage");
  }
  if (reply.status >= 300) throw failureOf(reply, host);
  return reply;
}

/** Whatever type the reply claims to have: Moodle labels its tokens as HTML. */
export function readReply<T>(schema: z.ZodType<T>, { text }: Reply, what: string): T {
  try {
    return schema.parse(
      JSON.parse(text, (_, value: unknown) =>
        typeof value === "string" ? storable(value) : value,
      ),
    );
  } catch {
    throw new PlatformError(`The learning system’s reply was not ${what}.`, "outage");
  }
}
