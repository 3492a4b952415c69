import type { RequestError } from "../ui/request";

export const OFFLINE = "No connection. This screen may be behind.";

/** The sign-in has ended, or the round is gone. Any other failure may pass. */
export function isRefusal({ status }: RequestError): boolean {
  return status === 401 || status === 403 || status === 404;
}
