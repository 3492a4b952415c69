/** Overwritten on every request by the HTTP server, which alone sees the socket. */
export const CLIENT_HEADER = "x-namesake-client";

/** A whole school may share one address, so a limit on it must be generous. */
export function clientAddress(request: { headers: Headers }): string {
  return request.headers.get(CLIENT_HEADER) ?? "unknown";
}
