import { accommodatedWindow, type Accommodation } from "../assignments/accommodation";
import {
  isFeedbackVisible,
  learnerWindow,
  phaseAt,
  sectionWindow,
  type Phase,
  type SectionTimes,
  type Window,
  type WindowExtension,
} from "../assignments/window";

interface Rules {
  scoring: "FIRST" | "BEST";
  /** The percentage taken off an attempt made after the due time. */
  latePenalty: number;
  feedback: "AT_ONCE" | "AFTER_CLOSE";
  /** What the total is scaled to. */
  gradebookPoints: number | null;
}

/** An assignment as its teacher set it for the class. */
export interface ClassTerms extends Window, Rules {
  class: { archivedAt: Date | null; timeZone: string };
}

/** All that sets one learner apart from the class. No field is optional, so no caller can forget one. */
export interface Adjustments {
  sectionTimes: readonly SectionTimes[];
  place: (Accommodation & { sectionIds: readonly string[] }) | null | undefined;
  extension: WindowExtension | null | undefined;
  excused: boolean;
}

/** An assignment as it stands for one learner. */
export interface LearnerTerms extends Window, Rules {
  /** Those of `maxAttempts` that an extension gave. Unlike an accommodation's, they were meant for this work. */
  extraAttempts: number;
  archived: boolean;
  /** The assignment counts in none of their totals. They may still answer it. */
  excused: boolean;
}

/**
 * The only place where a learner's own deadlines and attempts are worked out: the class's, then
 * their section's, then their accommodation, then their extension.
 */
export function termsFor(
  assignment: ClassTerms,
  { sectionTimes, place, extension, excused }: Adjustments,
): LearnerTerms {
  const { scoring, latePenalty, feedback, gradebookPoints, class: course } = assignment;
  const usual = place
    ? accommodatedWindow(
        sectionWindow(assignment, sectionTimes, place.sectionIds),
        place,
        course.timeZone,
      )
    : assignment;
  return Object.assign(learnerWindow(usual, extension), {
    scoring,
    latePenalty,
    feedback,
    gradebookPoints,
    excused,
    extraAttempts: extension?.extraAttempts ?? 0,
    archived: course.archivedAt !== null,
  });
}

export function phaseOf(terms: LearnerTerms, now: Date): Phase {
  return terms.archived ? "closed" : phaseAt(terms, now);
}

/** Until then, missing work is not yet a zero. Work with no deadline falls due when the class ends. */
export function isDue(terms: LearnerTerms, now: Date): boolean {
  if (now < terms.opensAt) return false;
  const deadline = terms.dueAt ?? terms.closesAt;
  return terms.archived || (deadline !== null && now > deadline);
}

/** The learner may not know their verdicts or scores yet. */
export function isWithheld(terms: LearnerTerms, now: Date): boolean {
  return !isFeedbackVisible(terms.feedback, terms, now);
}

/** An attempt whose verdict was told at the time stays told, whatever the terms become. */
export function isHeldBack(
  attempt: { withheld: boolean },
  terms: LearnerTerms,
  now: Date,
): boolean {
  return attempt.withheld && isWithheld(terms, now);
}
