import { DateTime } from "luxon";
import { invalid } from "../http/errors";

export type TimeField = "opensAt" | "dueAt" | "closesAt";

const WALL_CLOCK = "yyyy-MM-dd'T'HH:mm";
const TYPED = /^([2-9]\d{3}-\d\d-\d\dT\d\d:\d\d)(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/;

/** What a `datetime-local` field shows for an instant. */
export function toClassTime(at: Date | null, zone: string): string {
  return at ? DateTime.fromJSDate(at, { zone }).toFormat(WALL_CLOCK) : "";
}

/**
 * The instant at which the class's clocks show `typed`; with an offset, that instant. When clocks go
 * back an hour comes twice, and the reading that gives learners more time is taken: the first for
 * an opening, the second for a deadline.
 */
export function fromClassTime(typed: string, zone: string, field: TimeField): Date {
  const [, wallClock, offset] = TYPED.exec(typed) ?? [];
  const time = DateTime.fromISO(typed, { zone });
  if (!wallClock || !time.isValid || wallClock.includes("T24")) {
    throw invalid("Give a date and a time, such as 2027-03-01T23:59.", field);
  }
  if (offset) return time.toJSDate();
  if (time.toFormat(WALL_CLOCK) !== wallClock) {
    throw invalid(
      `In ${zone} the clocks go forward past ${wallClock.slice(11)} on ${wallClock.slice(0, 10)}, so that time does not exist. Try ${time.toFormat("HH:mm")}.`,
      field,
    );
  }
  const readings = time.getPossibleOffsets().map((reading) => reading.toMillis());
  return new Date(field === "opensAt" ? Math.min(...readings) : Math.max(...readings));
}

/** The end of the same weekday next week. */
export function suggestedDueTime(zone: string, now: Date): string {
  const due = DateTime.fromJSDate(now, { zone }).plus({ weeks: 1 }).set({ hour: 23, minute: 59 });
  return due.toFormat(WALL_CLOCK);
}

/** A form sends back the time that it was shown, without its seconds and its offset. That is no change. */
export function editedTime(
  typed: string | null | undefined,
  current: Date | null,
  zone: string,
  field: TimeField,
): Date | null {
  if (!typed) return null;
  return typed === toClassTime(current, zone) ? current : fromClassTime(typed, zone, field);
}
