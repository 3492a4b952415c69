import { z } from "zod";

/** Text from a learner, less what PostgreSQL cannot store. */
export const typedText = z.string().transform((text) => text.toWellFormed().replaceAll("\0", ""));
