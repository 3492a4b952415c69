import { z } from "zod";
import { LIMITS } from "@/engine/limits";
import { unifyLineEnds } from "@/engine/source/segments";
import { KIND_IDS } from "@/exercises/kinds/registry";
import { storable } from "../http/body";

export const TOO_LARGE = `An exercise may have at most ${LIMITS.exerciseBytes / 1024} KB of text.`;

/** JSON's escapes take more room than the text itself. */
export const BODY_BYTES = 4 * LIMITS.exerciseBytes;

export const exerciseText = z.object({
  markdown: z
    .string("Send the exercise's text.")
    .transform(unifyLineEnds)
    .refine((text) => text.trim() !== "", "Write the exercise first.")
    .refine((text) => Buffer.byteLength(text) <= LIMITS.exerciseBytes, TOO_LARGE),
});

export const previewRequest = exerciseText.extend({
  variant: z.int().nonnegative().default(0),
  /** The exercise being edited, if it has been saved. */
  id: z.string().nullable().default(null),
});

export const trialRequest = previewRequest.extend({ answer: z.unknown() });

const optionalId = z.string().min(1).transform(storable).optional().catch(undefined);

/** What a new exercise starts from: a kind's starter, a shared program or another exercise. */
export const origin = z.object({
  kind: z.enum(KIND_IDS).catch("output"),
  program: optionalId,
  copy: optionalId,
});
