import { z } from "zod";
import { execute, queryRow } from "@/server/database/rows";
import { HttpError } from "@/server/http/errors";
import { hashOf } from "./random-secrets";

export interface ThrottleRule {
  /** What is counted, and for whom: `join:${viewer.id}`. It may hold a mistyped password, so only its hash is stored. */
  key: string;
  limit: number;
  windowSeconds: number;
}

const counter = z.object({ count: z.number(), seconds: z.number() });

function tooMany(seconds: number): HttpError {
  const minutes = Math.ceil(seconds / 60);
  const wait = minutes === 1 ? "a minute" : `${minutes} minutes`;
  return new HttpError(429, `Too many tries. Wait ${wait} and try again.`, {
    retryAfterSeconds: seconds,
  });
}

/** Counts one use against each rule in turn, on all servers together. Past a limit it throws 429. */
export async function throttle(...rules: ThrottleRule[]): Promise<void> {
  for (const { key, limit, windowSeconds } of rules) {
    const { count, seconds } = await queryRow(
      counter,
      `INSERT INTO "Throttle" AS t (key, count, "resetsAt")
       VALUES ($1, 1, now() + make_interval(secs => $2))
       ON CONFLICT (key) DO UPDATE SET
         count = CASE WHEN t."resetsAt" <= now() THEN 1 ELSE t.count + 1 END,
         "resetsAt" = CASE WHEN t."resetsAt" <= now() THEN excluded."resetsAt" ELSE t."resetsAt" END
       RETURNING count, ceil(extract(epoch FROM "resetsAt" - now()))::int AS seconds`,
      [hashOf(key), windowSeconds],
    );
    if (count > limit) throw tooMany(Math.min(seconds, windowSeconds));
  }
}

/**
 * Limits wrong guesses, for which `guess` returns null. Each is counted before it is tried and taken
 * back if right, so guesses sent together cannot slip under the limit. Put the narrowest rule first:
 * what it refuses does not count against the rest.
 */
export async function throttleGuess<T>(
  rules: ThrottleRule[],
  guess: () => Promise<T | null>,
): Promise<T | null> {
  await throttle(...rules);
  const result = await guess();
  if (result === null) return null;
  // One row at a time, since statements that lock several can deadlock.
  for (const { key } of rules) {
    await execute(`UPDATE "Throttle" SET count = count - 1 WHERE key = $1 AND count > 0`, [
      hashOf(key),
    ]);
  }
  return result;
}
