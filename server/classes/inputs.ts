import { IANAZone } from "luxon";
import { z } from "zod";

const name = z
  .string("Give the class a name.")
  .trim()
  .min(1, "Give the class a name.")
  .max(120, "A class's name may have at most 120 characters.");

const timeZone = z
  .string("Choose a time zone.")
  .refine(IANAZone.isValidZone, "That is not a time zone. Choose one such as Europe/London.");

export const newClass = z.object({ name, timeZone });

export const classChange = z
  .object({ name, timeZone, joinOpen: z.boolean(), archived: z.boolean() })
  .partial();

export const classCopy = z.object({
  name,
  /** The day on which the first assignment opens. */
  startsOn: z.iso.date("Choose the day on which the first assignment opens."),
});

const learner = z.string("Choose a learner.").min(1, "Choose a learner.");

export const learnerMerge = z.object({
  /** The account that stays in the class. */
  keep: learner,
  merge: learner,
  /** The reply says what would change, and nothing does. */
  preview: z.boolean().optional(),
});

export const learnerPair = z.object({ userIds: z.tuple([learner, learner], "Name two learners.") });

const userIds = z
  .array(z.string(), "Choose at least one learner.")
  .min(1, "Choose at least one learner.");

/** `preview` makes the reply say what would change, and nothing does. */
export const chosenLearners = z.object({ userIds, preview: z.boolean().optional() });

const sectionName = z
  .string("Give the section a name.")
  .trim()
  .min(1, "Give the section a name.")
  .max(120, "A section's name may have at most 120 characters.");

export const sectionNames = z
  .array(sectionName, "Give a list of sections' names.")
  .max(100, "Name at most 100 sections.");

export const sectionChange = z.object({ name: sectionName });

export const sectionPlacement = chosenLearners.extend({
  /** Those that the class does not have yet are made. Empty is no section. */
  sections: sectionNames,
  /** "move" leaves them in no other section. "add" and "remove" leave their others alone. */
  how: z.enum(["move", "add", "remove"], "how is move, add or remove.").optional(),
});

export const assistantChange = z.object({
  /** Empty is the whole class. */
  sections: sectionNames.default([]),
});

export const newAssistant = assistantChange.extend({
  login: z.string("Give their email or username."),
  /** The assistant has told the teacher that they sign in with this login. */
  confirmed: z.boolean().optional(),
});
