import { z } from "zod";
import { chosenLearners } from "../classes/inputs";
import { points } from "../sets/inputs";
import { roundPoints } from "./scoring";

function wholeNumber(least: number, most: number, what: string): z.ZodNumber {
  const message = `${what} must be a whole number from ${least} to ${most}.`;
  return z.int(message).min(least, message).max(most, message);
}

/** On the class's clock, or with an offset. Empty is none. */
const time = z.string().trim().nullable();

const GRADEBOOK_POINTS = "Points in the gradebook must be a number from 0.01 to 10,000, or empty.";

export const assignmentChange = z
  .object({
    title: z.string().trim().max(120, "A title may have at most 120 characters."),
    opensAt: time,
    dueAt: time,
    closesAt: time,
    maxAttempts: wholeNumber(1, 100, "The number of attempts").nullable(),
    scoring: z.enum(["FIRST", "BEST"]),
    latePenalty: wholeNumber(0, 100, "The late penalty").nullable(),
    feedback: z.enum(["AT_ONCE", "AFTER_CLOSE"]),
    gradebookPoints: z
      .number(GRADEBOOK_POINTS)
      .min(0.01, GRADEBOOK_POINTS)
      .max(10_000, GRADEBOOK_POINTS)
      .transform(roundPoints)
      .nullable(),
  })
  .partial();

export const previewableChange = assignmentChange.extend({ preview: z.boolean().optional() });

export const newAssignment = assignmentChange.extend({
  setId: z.string("Choose a problem set.").min(1, "Choose a problem set."),
});

export const itemChange = z
  .object({ points, dropped: z.boolean(), preview: z.boolean() })
  .partial();

export const newExtension = chosenLearners.extend({
  dueAt: time.optional(),
  closesAt: time.optional(),
  extraAttempts: wholeNumber(0, 100, "The number of extra attempts").nullish(),
});

export const newOverride = z.object({
  userId: z.string().min(1, "Choose a learner."),
  itemId: z.string().min(1, "Choose an exercise."),
  points,
  reason: z
    .string("Give a reason.")
    .trim()
    .min(1, "Give a reason.")
    .max(500, "A reason may have at most 500 characters."),
});

export const regradeRequest = z.object({
  /** The exercise's newest version, or the one that each learner answered. */
  against: z.enum(["newest", "answered"]),
  /** Left out, only answers to a program that has since changed are kept from falling. */
  neverLower: z.boolean().optional(),
  /** Without it the reply says what would change, and nothing does. */
  apply: z.boolean().default(false),
});

/** What is left out or null stays as each learner has it. */
export const accommodationChange = chosenLearners.extend({
  extraDays: wholeNumber(0, 60, "The number of extra days").nullish(),
  extraTimePercent: wholeNumber(0, 300, "The extra time").nullish(),
  extraAttempts: wholeNumber(0, 100, "The number of extra attempts").nullish(),
});

/** A time that is left out or empty is the class's. */
export const sectionTimes = z
  .object({ opensAt: time, dueAt: time, closesAt: time, preview: z.boolean() })
  .partial();
