import { z } from "zod";

const id = z.string().min(1).max(100);

const targetSchema = z.object({
  versionId: id,
  variant: z.int().min(0).max(1000),
  itemId: id.optional(),
  number: z.int().min(1).max(1_000_000).optional(),
});

export const submissionSchema = z.object({
  target: targetSchema,
  answer: z.unknown(),
  idempotencyKey: z.string().min(8).max(100),
  /** The account that the page was shown to. The answer is refused for any other. */
  accountId: id.nullish(),
  confidence: z.enum(["sure", "guessing"]).nullish(),
  hintsUsed: z.int().min(0).max(1000).default(0),
});

export type Submission = z.infer<typeof submissionSchema>;

export const hintsSchema = z.object({ target: targetSchema, count: z.int().min(1) });

export const reportSchema = z.object({
  target: targetSchema,
  message: z
    .string()
    .trim()
    .min(1, "Say what the problem is.")
    .max(2000, "Keep it to 2,000 characters."),
});
