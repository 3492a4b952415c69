export class RequestError extends Error {
  constructor(
    /** 0 when no reply came. */
    readonly status: number,
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

const UNREACHABLE = "The server cannot be reached. Check your connection and try again.";

/** Calls one of our routes. A file is sent as it is, anything else as JSON. */
export async function request<Reply>(
  method: Method,
  url: string,
  body?: unknown,
  signal?: AbortSignal,
): Promise<Reply> {
  const raw = body === undefined || body instanceof Blob || body instanceof FormData;
  const response = await fetch(url, {
    method,
    signal,
    headers: raw ? undefined : { "content-type": "application/json" },
    body: raw ? body : JSON.stringify(body),
  }).catch(() => null);
  const reply: unknown = await response?.json().catch(() => undefined);
  if (response?.ok && reply !== undefined) return reply as Reply;
  const { error = UNREACHABLE, field } = (reply ?? {}) as { error?: string; field?: string };
  throw new RequestError(response && !response.ok ? response.status : 0, error, field);
}
