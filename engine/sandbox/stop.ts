import type { LimitName } from "../limits";
import type { PythonError, Unsupported } from "../types";

/**
 * Thrown through the interpreter to end a run. It is no Python exception, so no `except` or
 * `finally` sees it; the heap that it leaves half-changed is replaced before the next job.
 */
export class Stop extends Error {
  constructor(
    readonly limit: LimitName | null,
    readonly error: PythonError | null = null,
    readonly unsupported?: Unsupported,
  ) {
    super(error?.message ?? `Stopped by the ${limit} limit`);
  }
}
