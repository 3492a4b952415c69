import { isDatabaseDown } from "../database/outage";
import { log } from "../operations/log";
import { busy, HttpError, isHttpError } from "./errors";

function asRefusal(error: unknown, request: Request): HttpError {
  if (isHttpError(error)) return error;
  if (error instanceof Error && error.name === "EngineBusyError") return busy();
  if (isDatabaseDown(error)) {
    const message = "The database cannot be reached. Try again in a moment.";
    return new HttpError(503, message, { retryAfterSeconds: 2 });
  }
  log.error({ err: error, method: request.method }, "A request failed");
  return new HttpError(500, "Something went wrong on the server. Try again.");
}

export function failureResponse(error: unknown, request: Request): Response {
  const { status, message, details } = asRefusal(error, request);
  const headers = new Headers({ "cache-control": "no-store" });
  if (details.retryAfterSeconds) headers.set("retry-after", String(details.retryAfterSeconds));
  return Response.json({ error: message, field: details.field }, { status, headers });
}
