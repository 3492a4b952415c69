import { z } from "zod";
import { sectionNames } from "../classes/inputs";

const id = z.string().min(1).max(100);

/** What a round asks: exactly one of these. `program` is the id of a shared program. */
export const liveSource = z
  .object({ exercise: id, set: id, misconception: id, program: id })
  .partial()
  .refine(
    (source) => Object.values(source).filter(Boolean).length === 1,
    "Name one exercise, set, misconception or program.",
  );

export const newRound = z.object({
  source: liveSource,
  /** Empty or null is no class. */
  classId: z.string().max(100).nullish(),
  openToAll: z.boolean().default(false),
});

export const joining = z.object({
  code: z.string().max(300),
  /** From an earlier join on this device. */
  participantId: id.nullish(),
});

export const asParticipant = z.object({ participant: id });

export const newVote = z.object({
  participantId: id,
  questionId: id,
  stage: z.literal([1, 2]),
  sequence: z.int().min(1).max(2_000_000_000),
  answer: z.unknown(),
});

const STEPS = [
  "vote",
  "closed",
  "discuss",
  "revote",
  "reveal",
  "ended",
  "next",
  "skip-twin",
] as const;

export const roundChange = z.object({
  /** The one that the teacher saw. A step from an older one is ignored, so none is taken twice. */
  revision: z.int().optional(),
  step: z.enum([...STEPS, "forward", "back"]).optional(),
  /** Null stops the countdown. */
  countdownSeconds: z.int().min(5).max(3600).nullish(),
  showsVotes: z.boolean().optional(),
  openToAll: z.boolean().optional(),
  group: z.object({ id, letThrough: z.boolean() }).optional(),
});

export const participationPoints = z.object({
  points: z.number("Give the points as a number.").positive("Give more than 0 points.").max(1000),
  /** Those that were expected to come. Empty is the whole class. */
  sections: sectionNames.default([]),
});
