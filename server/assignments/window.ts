/** An assignment's times and allowed attempts, as set for the class or as they stand for one learner. */
export interface Window {
  opensAt: Date;
  dueAt: Date | null;
  closesAt: Date | null;
  /** For each exercise. Null is no limit. */
  maxAttempts: number | null;
}

export interface WindowExtension {
  dueAt: Date | null;
  closesAt: Date | null;
  extraAttempts: number;
}

/** A null time is the class's. */
export interface SectionTimes {
  sectionId: string;
  opensAt: Date | null;
  dueAt: Date | null;
  closesAt: Date | null;
}

export type Phase = "upcoming" | "open" | "late" | "closed";

/** A null deadline is no deadline, and no extension can improve on that. */
function extend(deadline: Date | null, extended: Date | null): Date | null {
  return deadline && extended && extended > deadline ? extended : deadline;
}

/** A deadline that the section leaves to the class gives way, so that it never closes before it is due. */
function withOwnTimes(
  { opensAt, dueAt, closesAt, maxAttempts }: Window,
  own: SectionTimes,
): Window {
  const closesFirst = dueAt && own.closesAt && own.closesAt < dueAt;
  return {
    opensAt: own.opensAt ?? opensAt,
    dueAt: own.dueAt ?? (closesFirst ? own.closesAt : dueAt),
    closesAt: own.closesAt ?? extend(closesAt, own.dueAt),
    maxAttempts,
  };
}

function latest(deadlines: (Date | null)[]): Date | null {
  return deadlines.reduce((a, b) => a && b && (a > b ? a : b));
}

/** For someone in these sections. Of several that have their own times, the most generous hold. */
export function sectionWindow(
  assignment: Window,
  times: readonly SectionTimes[],
  sectionIds: readonly string[],
): Window {
  const windows = times
    .filter(({ sectionId }) => sectionIds.includes(sectionId))
    .map((own) => withOwnTimes(assignment, own));
  if (windows.length === 0) return learnerWindow(assignment);
  return {
    opensAt: windows.map(({ opensAt }) => opensAt).reduce((a, b) => (a < b ? a : b)),
    dueAt: latest(windows.map(({ dueAt }) => dueAt)),
    closesAt: latest(windows.map(({ closesAt }) => closesAt)),
    maxAttempts: assignment.maxAttempts,
  };
}

/**
 * An extension only ever gives: if the teacher later moves the class's times past it, the class's
 * times hold. A due time extended past the close takes the close with it.
 */
export function learnerWindow(assignment: Window, extension?: WindowExtension | null): Window {
  const { opensAt, dueAt, closesAt, maxAttempts } = assignment;
  if (!extension) return { opensAt, dueAt, closesAt, maxAttempts };
  return {
    opensAt,
    dueAt: extend(dueAt, extension.dueAt),
    closesAt: extend(extend(closesAt, extension.closesAt), extension.dueAt),
    maxAttempts: maxAttempts === null ? null : maxAttempts + extension.extraAttempts,
  };
}

/** An answer at the very instant of a deadline meets it. */
export function isLate(window: Pick<Window, "dueAt">, at: Date): boolean {
  return window.dueAt !== null && at > window.dueAt;
}

export function phaseAt(window: Window, now: Date): Phase {
  if (now < window.opensAt) return "upcoming";
  if (window.closesAt && now > window.closesAt) return "closed";
  return isLate(window, now) ? "late" : "open";
}

export function takesAnswers(window: Window, now: Date): boolean {
  const phase = phaseAt(window, now);
  return phase === "open" || phase === "late";
}

/** Null is no limit. */
export function attemptsLeft(window: Window, used: number): number | null {
  return window.maxAttempts === null ? null : Math.max(0, window.maxAttempts - used);
}

/** Pass the learner's own window: someone with an extension must not see answers while they can still give them. */
export function isFeedbackVisible(
  feedback: "AT_ONCE" | "AFTER_CLOSE",
  window: Window,
  now: Date,
): boolean {
  return feedback === "AT_ONCE" || phaseAt(window, now) === "closed";
}
