import { z } from "zod";
import { COLUMN_ROLES } from "./reader/types";

/** A teacher's corrections, as a query. `columns` lists each column's role, with nothing for one to pass over: `name,,email`. */
const readingChoices = z.object({
  sheet: z.string().optional(),
  encoding: z.string().optional(),
  headerRow: z.coerce.number<string>().int().min(0).optional(),
  columns: z
    .string()
    .transform((list) => list.split(",").map((role) => role || null))
    .pipe(z.array(z.enum(COLUMN_ROLES).nullable()))
    .optional(),
});

const places = z
  .string()
  .regex(/^(all|\d+)(,\d+)*$|^$/, "List places in the preview, such as 1,4,5.")
  .transform((list) => list.split(",").filter(Boolean));

/** The teacher's answers to a preview's suggestions, by each person's place in it, from 1. */
export const importChoices = readingChoices.extend({
  /** "all" confirms every match that is only unverified, and is not under `different`. */
  same: places.optional(),
  different: places.optional(),
});

export type ImportChoices = Partial<z.infer<typeof importChoices>>;
