import { request, RequestError } from "../ui/request";

const REPLY_TIMEOUT_MS = 20_000;
const LONGEST_PAUSE_MS = 8000;

/** No reply, a busy server, or a proxy with no server behind it. */
const PASSING = [0, 502, 503, 504];

/** `crypto.randomUUID` is missing on pages served without TLS. */
export function newIdempotencyKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) =>
    part.toString(16).padStart(8, "0"),
  ).join("");
}

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, ms);
    addEventListener("online", () => resolve(), { once: true });
  });
}

/** Posts until the server accepts or refuses. Resolves to null once `wanted` turns false. */
export async function deliver<Reply>(
  url: string,
  body: unknown,
  { wanted, onDelay }: { wanted: () => boolean; onDelay?: () => void },
): Promise<Reply | null> {
  for (let failures = 0; wanted(); failures++) {
    try {
      return await request<Reply>("POST", url, body, AbortSignal.timeout(REPLY_TIMEOUT_MS));
    } catch (error) {
      if (!(error instanceof RequestError && PASSING.includes(error.status))) throw error;
      onDelay?.();
      // Half of the delay is random, so that a lecture hall does not retry all at once.
      await pause(Math.min(500 * 2 ** failures, LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2));
    }
  }
  return null;
}
