import { z } from "zod";
import { COLUMN_ROLES } from "./reader/types";

/** A teacher's corrections, as a query. `columns` lists each column's role, with nothing for one to pass over: `name,,email`. */
export const readingChoices = z.object({
  sheet: z.string().optional(),
  encoding: z.string().optional(),
  headerRow: z.coerce.number<string>().int().min(0).optional(),
  columns: z
    .string()
    .transform((list) => list.split(",").map((role) => role || null))
    .pipe(z.array(z.enum(COLUMN_ROLES).nullable()))
    .optional(),
});
