/** A refusal whose message is fit to show to the person who asked. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly details: { field?: string; retryAfterSeconds?: number } = {},
  ) {
    super(message);
    this.name = "HttpError";
  }
}

/** By name, because the bundler may give a page and a route each their own copy of the class. */
export function isHttpError(error: unknown): error is HttpError {
  return error instanceof Error && error.name === "HttpError";
}

export function invalid(message: string, field?: string): HttpError {
  return new HttpError(400, message, { field });
}

export function signInNeeded(): HttpError {
  return new HttpError(401, "Sign in to go on.");
}

export function notAllowed(message = "Your account may not do this."): HttpError {
  return new HttpError(403, message);
}

/** Also for what exists but is not the viewer's to know of. */
export function missing(thing: string): HttpError {
  return new HttpError(404, `There is no such ${thing}.`);
}

export function conflict(message: string, field?: string): HttpError {
  return new HttpError(409, message, { field });
}

export function busy(): HttpError {
  return new HttpError(503, "The server is busy. Try again in a moment.", { retryAfterSeconds: 2 });
}
