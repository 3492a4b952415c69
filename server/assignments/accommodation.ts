import { DateTime } from "luxon";
import type { Window } from "./window";

/** What one learner gets on every assignment of a class. */
export interface Accommodation {
  extraDays: number;
  /** Of the time from the opening to the first deadline. */
  extraTimePercent: number;
  extraAttempts: number;
}

const LONGEST_QUIZ_MS = 4 * 3_600_000;
const MINUTE_MS = 60_000;

/**
 * Both deadlines move by the same time. A learner who has both kinds of extra time gets the
 * percentage on a timed quiz and the days on everything else.
 */
export function accommodatedWindow(
  { opensAt, dueAt, closesAt, maxAttempts }: Window,
  { extraDays, extraTimePercent, extraAttempts }: Accommodation,
  zone: string,
): Window {
  const span = Math.max(0, (dueAt ?? closesAt ?? opensAt).getTime() - opensAt.getTime());
  const byDays = extraDays > 0 && (extraTimePercent === 0 || span > LONGEST_QUIZ_MS);
  const extraMs = Math.ceil((span * extraTimePercent) / 100 / MINUTE_MS) * MINUTE_MS;
  // Days are the calendar's, so that 23:59 stays 23:59 when the clocks change.
  const later = (at: Date) =>
    byDays
      ? DateTime.fromJSDate(at, { zone }).plus({ days: extraDays }).toJSDate()
      : new Date(at.getTime() + extraMs);
  return {
    opensAt,
    dueAt: dueAt && later(dueAt),
    closesAt: closesAt && later(closesAt),
    maxAttempts: maxAttempts === null ? null : maxAttempts + extraAttempts,
  };
}
