import { describeReply, type PlatformError } from "../platforms/call";

const SECOND = 1000;
const HOUR = 3600 * SECOND;
/** A refusal may pass, as when a course is published. After these it waits for a person. */
const AFTER_REFUSAL = [0.1, 1, 6, 24, 24, 48, 72].map((hours) => hours * HOUR);

export interface Retry {
  problem: string;
  /** Null is no further try. */
  waitMs: number | null;
}

/** Each platform has statuses of its own for one cause, so the likely causes are named. */
function causeOf(status: number): string {
  if (status === 404)
    return "The gradebook column was deleted, or the learner is no longer in the course.";
  if (status === 412) return "The gradebook column belongs to another tool.";
  if (status === 422)
    return "The learner is not a student there, the course or activity is unpublished or has ended, or their attempts there are used up.";
  if (status === 401) return "The tool may not write grades in this course.";
  if (status === 403)
    return "The learner is no longer in the course, or the tool may not write grades there.";
  return "The learner may no longer be a student in the course.";
}

function backoff(failures: number, mostMs: number): number {
  return Math.min(mostMs, SECOND * 2 ** failures);
}

/** What to say and do after the try with this number, from 1, has failed. */
export function retryAfter({ kind, reply, message }: PlatformError, tries: number): Retry {
  if (kind === "outage") return { problem: message, waitMs: backoff(tries, HOUR) };
  const waitMs = AFTER_REFUSAL[tries - 1] ?? null;
  if (!reply) return { problem: message, waitMs };
  // Moodle wants a later whole second than it has, and Canvas a later time. A new try has one.
  const isTooEarly =
    reply.status === 409 || (reply.status === 400 && /timestamp.* before /i.test(reply.said));
  if (isTooEarly) {
    const problem = `The gradebook has a grade with a later time. ${describeReply(reply)}`;
    return { problem, waitMs: backoff(tries, HOUR) };
  }
  return { problem: `${causeOf(reply.status)} ${describeReply(reply)}`, waitMs };
}

/** How long to leave the whole platform alone after this many outages in a row. */
export function pauseAfter({ reply }: PlatformError, outages: number, now: Date): number {
  const asked = reply?.headers.get("retry-after") ?? "";
  const askedMs = /^\d+$/.test(asked) ? Number(asked) * SECOND : Date.parse(asked) - +now;
  return Math.max(backoff(outages, 300 * SECOND), Math.min(askedMs || 0, HOUR));
}
